import { optionRules } from "../check-options.ts";
import type { Evaluation } from "./evaluation.ts";
import { MOST_LEADERS } from "./leaders.ts";
import { type RankingOptions, readGoal } from "./objectives.ts";
import { type RankedResult, type RunFacts, rankedResult } from "./ranked-result.ts";
import { Ranking } from "./ranking.ts";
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
  /**
   * Up to 100 candidates, the best first. With several objectives, by their violation alone. Over
   * instances, up to `most`, each with the mean that it is likely to have on those of the best.
   */
  leaders(most?: number): RankedCandidate[];
}

export function viewOf(
  ranking: Ranking,
  facts: RunFacts,
  copy: (candidate: unknown) => unknown,
): CandidateRanking {
  return {
    add: (evaluation, key) => ranking.add(evaluation, key),
    result: () => rankedResult(ranking, facts, copy),
    leaders: (most = MOST_LEADERS) =>
      ranking
        .ranked()
        .slice(0, most)
        .map((estimate) => {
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
  const ranking = new Ranking(readGoal(options), { leaders: { tallies: new Map() } });
  return viewOf(ranking, {}, (candidate) => candidate);
}
