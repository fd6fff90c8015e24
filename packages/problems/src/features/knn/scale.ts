import type { Feature } from "../dataset.ts";

/** Keeps squared distances finite in 32 bits, however far out an unseen row lies. */
const FURTHEST = 1e9;

/** Places a feature's values so that two rows are `min((a − b)², cap)` apart. */
export interface Scale {
  place(value: number): number;
  readonly cap: number;
}

/** Mean 0 and variance 1, with the median for a missing value. */
function numberScale(values: Float64Array): Scale {
  const present = values.filter((value) => !Number.isNaN(value)).sort();
  const { length } = present;
  if (length === 0 || present[0] === present[length - 1]) return { place: () => 0, cap: 0 };
  const median = present[(length - 1) >> 1] / 2 + present[length >> 1] / 2;
  // In this unit, squares neither overflow nor vanish.
  const unit = Math.max(-present[0], present[length - 1]);
  const fill = (value: number): number => (Number.isNaN(value) ? median : value) / unit;
  const mean = values.reduce((sum, value) => sum + fill(value), 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (fill(value) - mean) ** 2, 0);
  const deviation = Math.sqrt(squares / values.length);
  return {
    place: (value) => Math.max(-FURTHEST, Math.min(FURTHEST, (fill(value) - mean) / deviation)),
    cap: Number.POSITIVE_INFINITY,
  };
}

/** Unlike categories are all equally far apart: 2 on average over all pairs, as scaled numbers are. */
function categoryScale(codes: Float64Array): Scale {
  const counts = new Map<number, number>();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  let alike = 0;
  for (const count of counts.values()) alike += (count / codes.length) ** 2;
  const cap = counts.size > 1 ? 2 / (1 - alike) : 0;
  const step = Math.ceil(2 * Math.sqrt(cap));
  return { place: (code) => code * step, cap };
}

/** The scale of `feature`, learnt from `rows` alone. */
export function fitScale(
  feature: Pick<Feature, "kind" | "values">,
  rows: readonly number[],
): Scale {
  const values = Float64Array.from(rows, (row) => feature.values[row]);
  return feature.kind === "number" ? numberScale(values) : categoryScale(values);
}
