import type { RankedCandidate } from "@pdt-opt/core";
import type { SingleResult } from "./objectives.ts";
import type { Records } from "./records.ts";
import { counted, formatRounded } from "./wording.ts";

const DIGITS = 6;

/**
 * Why `result` is not the best single score among `records`, or else not the mean of its candidate,
 * which they hold as `own`.
 */
export function explainRanking(
  sign: number,
  result: SingleResult,
  own: RankedCandidate | undefined,
  { luckiest, evaluations }: Records,
): string[] {
  if (!luckiest || evaluations > result.evaluations) return [];
  if (own?.repeats && !result.repeats && own.value !== result.value) {
    return [
      `The run took each score to be exact, but ${counted(own.repeats, "evaluation")} of its best differ, and their mean is ${formatRounded(own.value, DIGITS)}. With noisy: true (--noisy), it ranks candidates by their means.`,
    ];
  }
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
