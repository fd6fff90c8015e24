import type { Direction, Result } from "@pdt-opt/core";
import type { Json } from "@pdt-opt/encoding";
import type { Benchmark } from "../benchmark.ts";
import type { PlannedRun } from "./planned-run.ts";

/** What one run found. Plain data; all values are raw. In the suite `pareto` they are hypervolumes. */
export interface RunRecord
  extends Pick<PlannedRun, "problem" | "instance" | "algorithm" | "run" | "seed"> {
  readonly direction: Direction;
  /** Infinitely bad if no candidate met the constraints. */
  readonly value: number;
  /** The problem's best value, where it is known. */
  readonly optimum?: number;
  /** How far `value` falls short of it. */
  readonly error?: number;
  /** The evaluation that first came within the problem's tolerance, if one did. */
  readonly solvedAt?: number;
  readonly evaluations: number;
  readonly failures: number;
  /** Bits are an array of 0 and 1. An empty array in the suite `pareto`. */
  readonly best: Json;
  /** Each feasible improvement: when it came, and its value. In `pareto`, a sample of them. */
  readonly history: { readonly evaluations: number[]; readonly values: number[] };
}

/** 1 where lower values are better, else −1. */
export function signOf(direction: Direction): number {
  return direction === "minimize" ? 1 : -1;
}

/** How far `value` falls short of `goal`; 0 if it is as good. */
export function shortfall(value: number, goal: number, direction: Direction): number {
  return Math.max(0, signOf(direction) * (value - goal));
}

function toJson(candidate: unknown): Json {
  const lists = (_: string, part: unknown): unknown =>
    part instanceof Uint8Array ? Array.from(part) : part;
  return JSON.parse(JSON.stringify(candidate, lists));
}

export function recordRun(
  { problem, instance, algorithm, run, seed }: PlannedRun,
  benchmark: Benchmark,
  direction: Direction,
  result: Result<unknown>,
): RunRecord {
  const { optimum, tolerance = 0 } = benchmark;
  const raw = (value: number): number => benchmark.raw?.(value) ?? value;
  const steps = result.history.filter(({ violation }) => violation === 0);
  const values = steps.map((step) => raw(step.value));
  const value = result.feasible ? raw(result.value) : signOf(direction) * Infinity;
  const solved = (each: number): boolean =>
    optimum !== undefined && shortfall(each, optimum, direction) <= tolerance;
  return {
    problem,
    instance,
    algorithm,
    run,
    seed,
    direction,
    value,
    optimum,
    error: optimum === undefined ? undefined : shortfall(value, optimum, direction),
    // A noisy run may show a lucky value that its final mean does not bear out.
    solvedAt: solved(value) ? (steps[values.findIndex(solved)] ?? result).evaluations : undefined,
    evaluations: result.evaluations,
    failures: result.failures,
    best: toJson(result.best),
    history: { evaluations: steps.map((step) => step.evaluations), values },
  };
}
