import { optionRules } from "../check-options.ts";
import type { Evaluation } from "./evaluation.ts";
import { type RankingOptions, readGoal } from "./objectives.ts";
import { type RankedResult, Ranking, type RunFacts } from "./ranking.ts";
import { type RankedCandidate, readEstimate } from "./tally.ts";

/** Ranks candidates on their evaluations as a run does, in bounded memory. */
export interface CandidateRanking {
  /**
   * Takes one evaluation. An earlier result has the number 0. A reader that puts off parsing gives
   * each a `key`, some text that names its candidate; the candidate is then read only if it leads.
   */
  add(evaluation: Evaluation<unknown>, key?: string): void;
  /** The best candidate, or the front. Undefined until an evaluation has finished. */
  result(): RankedResult | undefined;
  /** Up to 100 candidates, the best first. With several objectives, by their violation alone. */
  leaders(): RankedCandidate[];
}

export function viewOf(
  ranking: Ranking,
  facts: RunFacts,
  copy: (candidate: unknown) => unknown,
): CandidateRanking {
  return {
    add: (evaluation, key) => ranking.add(evaluation, key),
    result: () => ranking.result(facts, copy),
    leaders: () =>
      ranking.leaders.list.map((estimate) => {
        const ranked = readEstimate(ranking.goal, estimate);
        return { ...ranked, candidate: copy(ranked.candidate) };
      }),
  };
}

/** A ranking in which evaluations of the same candidate are repeats, and count by their mean. */
export function createRanking(options: RankingOptions = {}): CandidateRanking {
  const { direction = "minimize", directions = {} } = options;
  const [words, isDirection] = optionRules.oneOf("minimize", "maximize");
  if (![direction, ...Object.values(directions)].every(isDirection)) {
    throw new RangeError(`createRanking: a direction must be ${words}`);
  }
  const ranking = new Ranking(readGoal(options), { tallies: new Map() });
  return viewOf(ranking, {}, (candidate) => candidate);
}
