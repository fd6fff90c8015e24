import { copyGenome } from "../copy-genome.ts";
import type { Run } from "../run/run.ts";
import { candidateOf, instanceOf, type Trial, UNTIMED } from "../run/trial.ts";
import { isSteps } from "./follow-steps.ts";

/** Its second argument is given only over instances, since one may have a parameter of its own there. */
export type Objective = (candidate: unknown, context?: { readonly instance: unknown }) => unknown;

/** A call of the objective that returned a promise or a generator, and when it began. */
export interface StartedCall {
  readonly trial: Trial;
  readonly returned: unknown;
  readonly began: number;
}

/** A slow failure that is held back, since its cause may be a signal that waits its turn. */
export interface HeldFailure {
  readonly trial: Trial;
  readonly outcome: unknown;
  readonly milliseconds: number;
}

function isUnfinished(returned: object | null): boolean {
  return returned !== null && ("then" in returned || isSteps(returned));
}

/**
 * Evaluates one trial after another until the run stops, the objective returns a promise or a
 * generator, or the clock passes `pauseAt`. It is read once a trial, so a duration includes the
 * proposing. With no `pauseAt` it is read only until an evaluation has proved quick.
 */
export function evaluateInPlace(
  run: Run,
  objective: Objective,
  pauseAt: number | undefined,
  hold?: (failure: HeldFailure) => void,
): StartedCall | undefined {
  const { codec, options, instances } = run.config;
  // Bits are lent, since a copy for each call would cost more than a cheap objective does.
  const bits = options.space.type === "bits" ? codec.allocate() : undefined;
  const { events } = run;
  let began = performance.now();
  let timed = true;
  for (let trial = run.next(); trial !== undefined; trial = run.next()) {
    const pending = trial.stage === "pending";
    let outcome: unknown;
    if (pending) {
      if (bits) copyGenome(bits, trial.genome);
      const candidate = bits ?? candidateOf(codec, trial);
      const cancelled = events.wantsStarts && events.start(trial).signal.aborted;
      try {
        if (cancelled) outcome = undefined;
        else if (instances)
          outcome = objective(candidate, { instance: instanceOf(run.config, trial) });
        else outcome = objective(candidate);
      } catch (error) {
        outcome = { error };
      }
      if (typeof outcome === "object" && isUnfinished(outcome)) {
        return { trial, returned: outcome, began };
      }
    }
    const now = timed ? performance.now() : began;
    const milliseconds: number = timed ? now - began : UNTIMED;
    if (milliseconds >= 1 && hold && (Number.isNaN(outcome) || "error" in Object(outcome))) {
      hold({ trial, outcome, milliseconds });
      return undefined;
    }
    if (pending) run.finish(trial, outcome, milliseconds);
    if (!timed) continue;
    run.checkClock(now);
    if (pauseAt === undefined) timed = milliseconds >= 1 || !pending;
    else if (now >= pauseAt) return undefined;
    began = now;
  }
  return undefined;
}
