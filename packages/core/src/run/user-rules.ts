import { describe } from "../check-options.ts";
import type { RepairContext } from "../options.ts";
import { RunError } from "../run-error.ts";
import { scoreOfDisallowed } from "../score.ts";
import type { RunConfig } from "./config.ts";
import { addConstraints, fail, messageOf, readConstraints, violationOf } from "./outcome.ts";
import { candidateOf, type Point, type Trial } from "./trial.ts";

export function applyRepair(
  { options, codec }: RunConfig,
  point: Point,
  context: RepairContext,
): void {
  const candidate = candidateOf(codec, point);
  let mended: unknown;
  try {
    mended = options.repair?.(candidate, context);
  } catch (cause) {
    throw new RunError(`repair threw: ${messageOf(cause)}`, { cause });
  }
  if (mended === undefined) mended = candidate;
  codec.encode(mended, { into: point.genome, name: "repair's result" });
  point.offGrid = codec.offGrid(mended, point.genome);
}

/** The score of a point that breaks `allowed`; undefined if it does not. */
export function checkAllowed({ options, codec }: RunConfig, point: Point): number | undefined {
  if (!options.allowed) return undefined;
  let answer: unknown;
  try {
    answer = options.allowed(candidateOf(codec, point));
  } catch (cause) {
    throw new RunError(`allowed threw: ${messageOf(cause)}`, { cause });
  }
  if (typeof answer === "boolean") return answer ? undefined : Number.POSITIVE_INFINITY;
  let excess: number;
  try {
    excess = violationOf(readConstraints(answer));
  } catch {
    throw new RunError(
      `allowed must return true or false, or numbers that are met at ≤ 0, not ${describe(answer)}`,
    );
  }
  if (excess === 0) return undefined;
  return excess > 0 ? scoreOfDisallowed(excess) : Number.POSITIVE_INFINITY;
}

/** Adds the `constraints` option's to an outcome: also to a failure, which they may lead away from. */
export function applyConstraints({ options, codec }: RunConfig, trial: Trial): void {
  trial.plain = false;
  let constraints: unknown;
  try {
    constraints = options.constraints?.(candidateOf(codec, trial));
  } catch (cause) {
    fail(trial, cause);
    return;
  }
  addConstraints(trial, readConstraints(constraints));
}
