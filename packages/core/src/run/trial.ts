import type { Codec, Genome } from "@pdt-opt/encoding";
import type { Observation } from "../algorithm.ts";
import type { InstanceName } from "../evaluation/evaluation.ts";
import type { Objectives } from "../evaluation/objectives.ts";
import { genomeEquals } from "../genome-equals.ts";
import { scoreOf } from "../score.ts";
import type { RunConfig } from "./config.ts";
import { type CheckedOutcome, NO_CONSTRAINTS } from "./outcome.ts";

export const UNTIMED = -1;

/** A candidate as the run holds it. */
export interface Point {
  /** What algorithms see, with every real on its grid. */
  genome: Genome;
  /** The candidate itself, if a user gave it with reals between grid points. */
  offGrid: unknown;
}

/**
 * One proposal, from the algorithm and back to it. Its `stage` only moves forward:
 *
 *     proposed → pending → finished → recorded
 *
 * A trial that needs no evaluation, since it breaks `allowed` or its score is known, goes from
 * proposed to finished and has the number 0. Plain data, apart from a failure's `cause`.
 */
export interface Trial extends Point, CheckedOutcome, Observation {
  stage: "proposed" | "pending" | "finished" | "recorded";
  /** Whether a race asked for it, and not the algorithm. */
  readonly reevaluation: boolean;
  /** Only in a race: its `candidateKey`, and what `Evaluation` has by these names. */
  key?: number;
  instance?: InstanceName;
  confirms?: boolean;
  /** From when it is pending. */
  number: number;
  genome: Genome;
  /** From when it has finished. */
  score: number;
  costs: number[];
  constraints: readonly number[];
  repaired: boolean;
  /** The place in its batch of a trial of the same candidate, whose score it shares; or −1. */
  twin: number;
  /** Whether it has had nothing but a number and a value, which leaves less to clear for reuse. */
  plain: boolean;
  /** How long its evaluation took. `UNTIMED` if that is not known. */
  milliseconds: number;
  /** As in `Evaluation`. */
  ended: number | undefined;
}

export function createTrial(genome: Genome, reevaluation = false): Trial {
  return {
    stage: "proposed",
    state: "finished",
    reevaluation,
    number: 0,
    genome,
    offGrid: undefined,
    score: Number.POSITIVE_INFINITY,
    costs: [Number.NaN],
    repaired: false,
    twin: -1,
    plain: false,
    milliseconds: UNTIMED,
    ended: undefined,
    value: Number.NaN,
    values: undefined,
    violation: 0,
    constraints: NO_CONSTRAINTS,
    metrics: undefined,
    error: undefined,
    cause: undefined,
  };
}

/** Makes `trial` like a new one, so that cheap objectives pay for no allocation. */
export function reuseTrial(trial: Trial, genome: Genome): void {
  trial.stage = "proposed";
  trial.genome = genome;
  if (trial.plain) return;
  trial.plain = true;
  trial.state = "finished";
  trial.offGrid = undefined;
  trial.repaired = false;
  trial.twin = -1;
  trial.ended = undefined;
  trial.values = undefined;
  trial.violation = 0;
  trial.constraints = NO_CONSTRAINTS;
  trial.metrics = undefined;
  trial.error = undefined;
  trial.cause = undefined;
}

/** Whether it has a number, and is not yet recorded. */
export function isOpen({ stage, number }: Trial): boolean {
  return stage === "pending" || (stage === "finished" && number > 0);
}

export function markPending(trial: Trial, number: number): void {
  trial.number = number;
  trial.stage = "pending";
}

export function setOutcome(trial: Trial, outcome: CheckedOutcome): void {
  trial.plain = false;
  trial.state = outcome.state;
  trial.value = outcome.value;
  trial.values = outcome.values;
  trial.violation = outcome.violation;
  trial.constraints = outcome.constraints;
  trial.metrics = outcome.metrics;
  trial.error = outcome.error;
  trial.cause = outcome.cause;
}

/** In place of the outcome of a trial that was cancelled. */
export function markPruned(trial: Trial): void {
  trial.plain = false;
  trial.state = "pruned";
  trial.value = Number.NaN;
}

function scoreSeveral(trial: Trial, { signs }: Objectives): void {
  trial.costs = signs.map((sign, k) => sign * (trial.values?.[k] ?? Number.NaN));
  const usable = trial.costs.every((cost) => cost < Number.POSITIVE_INFINITY);
  trial.score = scoreOf(usable ? 0 : Number.NaN, trial.violation);
}

/** Finishes `trial` with the outcome that it now holds. */
export function markFinished(trial: Trial, { sign, objectives }: RunConfig): void {
  if (objectives === undefined) {
    const cost = sign * trial.value;
    trial.costs[0] = cost;
    trial.score = scoreOf(cost, trial.violation);
  } else {
    scoreSeveral(trial, objectives);
  }
  trial.stage = "finished";
}

/** Finishes a trial that costs no evaluation. */
export function markSkipped(trial: Trial, score: number, costs?: readonly number[]): void {
  trial.number = 0;
  if (costs) trial.costs = costs.slice();
  else trial.costs.fill(Number.NaN);
  trial.score = score;
  trial.stage = "finished";
}

/** Throws if `candidate` is outside the space, calling it `name`. */
export function pointOf(codec: Codec<unknown>, candidate: unknown, name: string): Point {
  const genome = codec.encode(candidate, { name });
  return { genome, offGrid: codec.offGrid(candidate, genome) };
}

/** A fresh copy, which its receiver may change. */
export function candidateOf(codec: Codec<unknown>, { genome, offGrid }: Point): unknown {
  return offGrid === undefined ? codec.decode(genome) : codec.offGrid(offGrid, genome);
}

/** What the objective is given as the trial's instance. */
export function instanceOf({ instances }: RunConfig, { instance }: Trial): unknown {
  return instances?.values.get(instance as InstanceName);
}

/** A fresh copy of a candidate that may have been stored as JSON. */
export function copyCandidate(codec: Codec<unknown>, candidate: unknown): unknown {
  return candidateOf(codec, pointOf(codec, candidate, "a saved candidate"));
}

/** Several genomes may spell one candidate. This has the one that `pointOf` would give. */
export function canonicalPoint(codec: Codec<unknown>, point: Point): Point {
  const { genome, offGrid } = point;
  if (offGrid !== undefined) return point;
  if (!codec.structure) return { genome: codec.encode(codec.decode(genome)), offGrid };
  const canonical = copyPoint(point);
  codec.structure.canonicalize(canonical.genome);
  return canonical;
}

export function copyPoint({ genome, offGrid }: Point): Point {
  return { genome: genome.slice(), offGrid };
}

/** Writes into the target's own genome, which an algorithm may hold too. */
export function setPoint(target: Point, { genome, offGrid }: Point): void {
  target.genome.set(genome);
  target.offGrid = offGrid;
}

export function samePoint(a: Point, b: Point): boolean {
  if (!genomeEquals(a.genome, b.genome)) return false;
  return a.offGrid === b.offGrid || JSON.stringify(a.offGrid) === JSON.stringify(b.offGrid);
}

/** The same text for the same point. */
export function pointKey({ genome, offGrid }: Point): string {
  return `${genome} ${JSON.stringify(offGrid)}`;
}
