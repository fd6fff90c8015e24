import { isBetter } from "../evaluation/leaders.ts";
import type { Ranking } from "../evaluation/ranking.ts";
import type { Tally } from "../evaluation/tally.ts";
import type { StopReason } from "../result.ts";
import type { RunConfig } from "./config.ts";
import type { Counts } from "./run-state.ts";
import type { Trial } from "./trial.ts";
import { readEvaluation } from "./views.ts";

/** In a noisy run, the evaluations that the best needs before it meets a target. */
const TARGET_REPEATS = 5;

/** Hands evaluations to the ranking, and says when what they show stops the run. */
export class Statistics {
  stopReason: StopReason | undefined;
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
    const { stops, sign, context, objectives } = this.config;
    const { evaluations, leaders } = this.ranking;
    const best = leaders.list[0]?.tally;
    this.#toBeat = context.noisy || objectives ? undefined : best;
    const trusted = best?.violation === 0 && (!context.noisy || best.count >= TARGET_REPEATS);
    if (trusted && best.costs[0] <= sign * stops.target) this.stopReason ??= "target";
    this.limit = Math.min(stops.maxEvaluations, this.#endOfPatience());
    if (evaluations < this.limit) return;
    this.stopReason ??= evaluations >= stops.maxEvaluations ? "maxEvaluations" : "patience";
  }
}
