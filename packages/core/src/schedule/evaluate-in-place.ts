import { copyGenome } from "../copy-genome.ts";
import type { Run } from "../run/run.ts";
import { candidateOf, type Trial, UNTIMED } from "../run/trial.ts";

/** A call of the objective that returned a promise, and when it began. */
export interface StartedCall {
  readonly trial: Trial;
  readonly promise: PromiseLike<unknown>;
  readonly began: number;
}

/** A slow failure that is held back, since its cause may be a signal that waits its turn. */
export interface HeldFailure {
  readonly trial: Trial;
  readonly outcome: unknown;
  readonly milliseconds: number;
}

/**
 * Evaluates one trial after another until the run stops, the objective returns a promise, or the
 * clock passes `pauseAt`. With no `pauseAt` the clock is never read. It is read once a trial, so a
 * duration includes the proposing.
 */
export function evaluateInPlace(
  run: Run,
  objective: (candidate: unknown) => unknown,
  pauseAt: number | undefined,
  hold?: (failure: HeldFailure) => void,
): StartedCall | undefined {
  const { codec, options } = run.config;
  // Bits are lent, since a copy for each call would cost more than a cheap objective does.
  const bits = options.space.type === "bits" ? codec.allocate() : undefined;
  let began = pauseAt === undefined ? 0 : performance.now();
  for (let trial = run.next(); trial !== undefined; trial = run.next()) {
    const pending = trial.state === "pending";
    let outcome: unknown;
    if (pending) {
      if (bits) copyGenome(bits, trial.genome);
      const candidate = bits ?? candidateOf(codec, trial);
      try {
        outcome = objective(candidate);
      } catch (error) {
        outcome = { error };
      }
      if (typeof outcome === "object" && outcome !== null && "then" in outcome) {
        return { trial, promise: outcome as PromiseLike<unknown>, began };
      }
    }
    if (pauseAt === undefined) {
      if (pending) run.finish(trial, outcome, UNTIMED);
      continue;
    }
    const now = performance.now();
    const milliseconds = now - began;
    if (milliseconds >= 1 && hold && (Number.isNaN(outcome) || "error" in Object(outcome))) {
      hold({ trial, outcome, milliseconds });
      return undefined;
    }
    if (pending) run.finish(trial, outcome, milliseconds);
    run.checkClock(now);
    if (now >= pauseAt) return undefined;
    began = now;
  }
  return undefined;
}
