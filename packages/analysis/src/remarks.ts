import type { RankedCandidate } from "@pdt-opt/core";
import type { SingleResult } from "./objectives.ts";
import type { Records } from "./records.ts";
import { counted, formatRounded } from "./wording.ts";

const DIGITS = 6;

/**
 * Why `result` is not the best single score among `records`, or else not the mean of its candidate.
 * `logged` gives what they hold of a candidate.
 */
export function explainRanking(
  sign: number,
  result: SingleResult,
  logged: (candidate: unknown) => RankedCandidate | undefined,
  { luckiest, evaluations, instances }: Records,
): string[] {
  if (instances.size > 1) {
    return [
      "Candidates are compared on the instances that they share, and one leads only once it has run on all of the leader's. So the best need not have the best single score.",
    ];
  }
  if (!luckiest || evaluations > result.evaluations) return [];
  const own = logged(result.best);
  if (own?.repeats && !result.repeats && own.value !== result.value) {
    return [
      `The run took each score to be exact, but ${counted(own.repeats, "evaluation")} of its best differ, and their mean is ${formatRounded(own.value, DIGITS)}. With noisy: true (--noisy), it ranks candidates by their means.`,
    ];
  }
  if (!(sign * (luckiest.value - result.value) < 0)) return [];
  const { number, value, candidate } = luckiest;
  const which = number > 0 ? `Evaluation ${formatRounded(number)}` : "An earlier result";
  const scored = `${which} scored ${formatRounded(value, DIGITS)}, but`;
  const other = logged(candidate);
  const { failures = 0, repeats = 1, violation = 0 } = other === own ? {} : (other ?? {});
  if (violation > 0) return [`${scored} its candidate broke a constraint in another evaluation.`];
  if (failures >= repeats) {
    return [
      `${scored} its candidate failed ${counted(failures, "time")}, which counts against it.`,
    ];
  }
  return [
    `${scored} one score may be luck. Candidates are ranked by the mean of their evaluations, and one that has had fewer must lead by more.`,
  ];
}

export function describePruned({ pruned }: Records): string[] {
  if (pruned === 0) return [];
  const verb = pruned === 1 ? "was pruned, and is" : "were pruned, and are";
  return [`${counted(pruned, "evaluation")} ${verb} counted but neither ranked nor analysed.`];
}
