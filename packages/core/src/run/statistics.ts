import { isBetter } from "../evaluation/leaders.ts";
import type { Ranking } from "../evaluation/ranking.ts";
import type { Tally } from "../evaluation/tally.ts";
import type { StopReason } from "../result.ts";
import type { RunConfig } from "./config.ts";
import type { Counts } from "./run-state.ts";
import type { Trial } from "./trial.ts";
import { readEvaluation } from "./views.ts";

/** Hands evaluations to the ranking, and says when what they show stops the run. */
export class Statistics {
  stopReason: StopReason | undefined;
  /** In a race, why the search is over. The run stops once the winner has been measured. */
  concluded: StopReason | undefined;
  /** Whether the best is feasible, and its value so far meets the target. */
  meetsTarget = false;
  /** How many evaluations the run will make unless it improves. */
  limit = 0;
  /** What the first failure threw. Not saved. */
  firstCause: unknown;
  readonly config: RunConfig;
  readonly ranking: Ranking;
  readonly counts: Counts;
  /** The best, where what does not beat it would only be counted, and so need not be decoded. */
  #toBeat: Tally | undefined;

  constructor(config: RunConfig, ranking: Ranking, counts: Counts) {
    this.config = config;
    this.ranking = ranking;
    this.counts = counts;
    this.#updateStops();
  }

  /** Whether so many evaluations have failed, and none succeeded, that the run ends in an error. */
  get gaveUp(): boolean {
    const { evaluations, failures } = this.ranking;
    const { maxInitialFailures } = this.config.stops;
    return failures === evaluations && this.counts.unexplainedFailures >= maxInitialFailures;
  }

  count(trial: Trial): void {
    const best = this.#toBeat;
    const { state, costs, violation } = trial;
    if (
      !best ||
      state !== "finished" ||
      isBetter(costs[0], violation, best.costs[0], best.violation)
    ) {
      this.#rank(trial);
    } else if (++this.ranking.evaluations >= this.limit) {
      this.#updateStops();
    }
  }

  #rank(trial: Trial): void {
    this.ranking.add(readEvaluation(this.config, trial));
    if (trial.state === "failed") this.#countFailure(trial);
    this.#updateStops();
  }

  #countFailure({ cause, violation }: Trial): void {
    const { ranking, counts } = this;
    if (ranking.failures === 1) this.firstCause = cause;
    // An objective may well refuse what breaks a constraint, and the violation shows the way out.
    if (violation === 0) {
      counts.unexplainedFailures++;
    } else if (violation < (counts.nearestFailure?.violation ?? Number.POSITIVE_INFINITY)) {
      counts.nearestFailure = { violation, evaluations: ranking.evaluations };
    }
    // Any reason ends the run; `readResult` throws, and never reports it.
    if (this.gaveUp) this.stopReason ??= "maxEvaluations";
  }

  /** The count of evaluations at which patience runs out. Until one succeeds, less violation is a gain. */
  #endOfPatience(): number {
    const { patience, maxInitialFailures } = this.config.stops;
    const { history, frontChanged } = this.ranking;
    const improved = history.at(-1)?.evaluations;
    if (improved !== undefined) return Math.max(improved, frontChanged) + patience;
    return Math.max(maxInitialFailures, (this.counts.nearestFailure?.evaluations ?? 0) + patience);
  }

  #updateStops(): void {
    const { stops, sign, races, objectives } = this.config;
    const { evaluations } = this.ranking;
    const best = this.ranking.best?.tally;
    const endOfPatience = this.#endOfPatience();
    this.#toBeat = races || objectives ? undefined : best;
    this.meetsTarget = best?.violation === 0 && best.costs[0] <= sign * stops.target;
    if (this.meetsTarget && !races) this.stopReason ??= "target";
    this.limit = races ? stops.maxEvaluations : Math.min(stops.maxEvaluations, endOfPatience);
    // A later evaluation of the same round may renew its patience.
    this.concluded = undefined;
    if (evaluations >= stops.maxEvaluations) this.stopReason ??= "maxEvaluations";
    else if (evaluations >= endOfPatience) this.conclude("patience");
  }

  /** Ends the search, and with it the run unless a race has a winner to measure. */
  conclude(reason: StopReason): void {
    if (this.config.races && this.ranking.best) this.concluded ??= reason;
    else this.stopReason ??= reason;
  }
}
