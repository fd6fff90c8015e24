import type { RankedResult } from "@pdt-opt/core";
import type { Records } from "./records.ts";
import { counted, formatRounded } from "./wording.ts";

const DIGITS = 6;

/** Why `result` is not the best single score among `records`, if it is not. */
export function explainRanking(sign: number, result: RankedResult, records: Records): string[] {
  const { luckiest, evaluations } = records;
  if (!luckiest || "front" in result || evaluations > result.evaluations) return [];
  if (!(sign * (luckiest.value - result.value) < 0)) return [];
  const { number, value } = luckiest;
  const which = number > 0 ? `Evaluation ${formatRounded(number)}` : "An earlier result";
  return [
    `${which} scored ${formatRounded(value, DIGITS)}, but one score may be luck. Candidates are ranked by the mean of their evaluations, and one that has had fewer must lead by more.`,
  ];
}

export function describePruned({ pruned }: Records): string[] {
  if (pruned === 0) return [];
  const verb = pruned === 1 ? "was pruned, and is" : "were pruned, and are";
  return [`${counted(pruned, "evaluation")} ${verb} counted but neither ranked nor analysed.`];
}
