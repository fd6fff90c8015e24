import type { Json } from "@pdt-opt/encoding";
import type { Metrics } from "../evaluator.ts";
import { type Evaluation, evaluationState } from "./evaluation.ts";

const SPELT = ["NaN", "Infinity", "-Infinity"];

function mapValues<A, B>(record: Record<string, A>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([name, each]) => [name, change(each)]));
}

/** `data` as JSON carries it: bits become an array, and NaN and infinities are spelt as strings. */
export function toJson<T = Json>(data: unknown): T {
  if (typeof data === "number") return (Number.isFinite(data) ? data + 0 : String(data)) as T;
  if (typeof data !== "object" || data === null) return data as T;
  if (data instanceof Uint8Array) {
    const list = new Array<number>(data.length);
    for (let i = 0; i < list.length; i++) list[i] = data[i];
    return list as T;
  }
  if (Array.isArray(data)) return data.map((part) => toJson(part)) as T;
  const parts = Object.entries(data).filter(([, part]) => part !== undefined);
  return Object.fromEntries(parts.map(([name, part]) => [name, toJson(part)])) as T;
}

function keepSign(value: number): number | string {
  return Object.is(value, -0) ? "-0" : value;
}

/** An evaluation as checkpoints and snapshots hold it. */
export function evaluationToJson(evaluation: Evaluation<unknown>): Json {
  const { value, values, constraints } = evaluation;
  return toJson({
    ...evaluation,
    state: evaluationState(evaluation),
    value: keepSign(value),
    values: values && mapValues(values, keepSign),
    constraints: constraints?.map(keepSign),
  });
}

function readMetric(stored: Metrics[string]): Metrics[string] {
  return SPELT.includes(stored as string) ? Number(stored) : stored;
}

/** Reads what any release stored of an evaluation. Bits stay an array of 0 and 1. */
export function evaluationFromJson(json: unknown): Evaluation<unknown> {
  const { number = 0, value, values, violation = 0, constraints, metrics, ...rest } = Object(json);
  const evaluation = {
    number,
    ...rest,
    value: Number(value ?? Object.values(values ?? {})[0]),
    ...(values && { values: mapValues(values, Number) }),
    violation: Number(violation),
    ...(constraints && { constraints: constraints.map(Number) }),
    ...(metrics && { metrics: mapValues(metrics, readMetric) }),
  };
  evaluation.state = evaluationState(evaluation);
  return evaluation;
}
