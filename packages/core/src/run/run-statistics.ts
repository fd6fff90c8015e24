import type { Genome } from "@pdt-opt/encoding";
import { genomeEquals } from "../genome-equals.ts";
import { type Result, RunError, type StopReason } from "../result.ts";
import type { RunConfig } from "./config.ts";
import type { CheckedOutcome } from "./outcome.ts";
import { type Contender, leader, observe, TRUSTED } from "./reevaluation.ts";
import { evaluationLimit, meetsTarget, reasonAtLimit, type Stops } from "./stopping.ts";
import { beatsBest, copyTotals, setBest, type Totals } from "./totals.ts";
import { readResult } from "./views.ts";

/** Counts evaluations into a totals, and says when what they show stops the run. */
export class RunStatistics {
  stopReason: StopReason | undefined;
  /** The number of the last evaluation that the run will make unless it improves. */
  limit = 0;
  readonly totals: Totals;
  readonly #config: RunConfig;
  readonly #stops: Stops;
  readonly #contenders: Contender[];
  #firstCause: unknown;

  constructor(config: RunConfig, stops: Stops, totals: Totals, contenders: Contender[]) {
    this.totals = totals;
    this.#config = config;
    this.#stops = stops;
    this.#contenders = contenders;
    this.#reviewBest();
    if (totals.evaluations >= this.limit) this.stopReason ??= reasonAtLimit(stops, totals);
  }

  count(
    genome: Genome,
    value: number,
    violation: number,
    checked: CheckedOutcome | undefined,
  ): void {
    const { totals } = this;
    totals.evaluations++;
    if (checked?.error !== undefined) {
      this.#countFailure(checked);
    } else if (this.#config.context.noisy) {
      this.#countNoisy(genome, value, violation);
    } else if (beatsBest(totals, value, violation)) {
      setBest(totals, genome, value, violation);
      this.#reviewBest();
    }
    if (totals.evaluations >= this.limit) this.stopReason ??= reasonAtLimit(this.#stops, totals);
  }

  copy(): RunStatistics {
    const contenders = this.#contenders.map((each) => ({ ...each }));
    const copy = new RunStatistics(this.#config, this.#stops, copyTotals(this.totals), contenders);
    copy.#firstCause = this.#firstCause;
    return copy;
  }

  /** Throws when there is no candidate to report. */
  result(): Result<unknown> {
    const { evaluations, history, firstFailure } = this.totals;
    if (history.length > 0) return readResult(this.#config, this.totals, this.stopReason);
    if (evaluations === 0) {
      const why = this.stopReason
        ? `the run was stopped by ${this.stopReason}`
        : "asked for a result";
      throw new RunError(`${why} before any candidate was scored`, {
        cause: this.#config.options.signal?.reason,
      });
    }
    const which = evaluations === 1 ? "the only evaluation" : `all ${evaluations} evaluations`;
    const cause = this.#firstCause ?? firstFailure;
    throw new RunError(`${which} failed; the first cause: ${firstFailure}`, { cause });
  }

  #countFailure({ error, cause }: CheckedOutcome): void {
    const { totals } = this;
    if (totals.failures++ === 0) {
      totals.firstFailure = error;
      this.#firstCause = cause;
    }
    if (totals.history.length === 0 && totals.failures >= this.#stops.maxInitialFailures) {
      // Any reason ends the run; with no best, `result` throws and never reports it.
      this.stopReason ??= "maxEvaluations";
    }
  }

  #countNoisy(genome: Genome, value: number, violation: number): void {
    const { totals } = this;
    observe(this.#contenders, genome, totals.sign * value, violation);
    const best = leader(this.#contenders);
    totals.value = totals.sign * best.meanCost;
    totals.violation = best.meanViolation;
    if (totals.history.length === 0 || !genomeEquals(best.genome, totals.best)) {
      setBest(totals, best.genome, totals.value, totals.violation);
    }
    this.#reviewBest();
  }

  #reviewBest(): void {
    this.limit = evaluationLimit(this.#stops, this.totals);
    if (!meetsTarget(this.#stops, this.totals)) return;
    const contenders = this.#contenders;
    if (contenders.length === 0 || leader(contenders).retrials >= TRUSTED) {
      this.stopReason ??= "target";
    }
  }
}
