import { hasFailed, type Sample } from "./samples.ts";
import { relative } from "./warp.ts";

/** Something to model, with its value in each sample, or NaN. */
export interface Quantity {
  readonly name: string;
  readonly values: Float64Array;
}

/** Each takes a model of its own, so the constraints broken least often share the last. */
const MOST_CONSTRAINTS = 6;

function varies({ values }: Quantity): boolean {
  const first = values.find((value) => !Number.isNaN(value));
  return values.some((value) => value !== first && !Number.isNaN(value));
}

/** How far each cost is above the least. Undefined while all are equal. */
export function costOf(samples: readonly Sample[]): Quantity | undefined {
  const least = Math.min(...samples.map(({ cost }) => cost).filter((cost) => !Number.isNaN(cost)));
  // Halves, whose differences cannot overflow.
  const gaps = {
    name: "cost",
    values: Float64Array.from(samples, ({ cost }) => cost / 2 - least / 2),
  };
  return varies(gaps) ? gaps : undefined;
}

/** What a candidate must keep at or below 0, and some sample has not: constraints, and failure. */
export function limitsOf(samples: readonly Sample[]): Quantity[] {
  const breaches: number[] = [];
  for (const { constraints } of samples) {
    for (const [c, value] of constraints.entries()) breaches[c] = (breaches[c] ?? 0) + +(value > 0);
  }
  const limits: Quantity[] = [...breaches.keys()]
    .filter((c) => breaches[c] > 0)
    .sort((a, b) => breaches[b] - breaches[a])
    .map((c) => ({
      name: `constraint ${c}`,
      values: Float64Array.from(samples, ({ constraints }) => constraints[c] ?? Number.NaN),
    }));
  if (limits.length > MOST_CONSTRAINTS) {
    const others = limits.splice(MOST_CONSTRAINTS - 1).map(({ values }) => relative(values));
    const worst = others.reduce((most, values) =>
      most.map((value, i) => Math.max(value, values[i])),
    );
    limits.push({ name: "other constraints", values: worst });
  }
  limits.push({
    name: "failure",
    values: Float64Array.from(samples, (each) => (hasFailed(each) ? 1 : -1)),
  });
  return limits.filter(varies);
}
