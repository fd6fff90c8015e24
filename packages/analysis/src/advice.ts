import { type Feature, unitOf } from "./features.ts";
import type { Curve } from "./front-history.ts";
import { formatRounded, listed } from "./wording.ts";

/** Fewer evaluations show no trend. */
const LEAST_EVALUATIONS = 20;

/** Gains as shares of all that was gained after the first tenth of the run. */
const GAIN = { going: 0.02, none: 0.001 };

/** As shares of a range: this near is on its bound, and `pressed` is if nothing nearer was tried. */
const NEAR = { on: 0.001, pressed: 0.02 };

/** A variable with less of the importance may lie on a bound by chance. */
const LEAST_SHARE = 0.01;

const MOST_NAMED = 5;

/**
 * What follows from how the cost fell. `costs.y` holds from each `costs.x` to the next.
 * Gains are measured against at least `leastScale`.
 */
export function trendAdvice(costs: Curve, evaluations: number, leastScale: number): string[] {
  if (evaluations < LEAST_EVALUATIONS || costs.x.length === 0) return [];
  const last = costs.y[costs.y.length - 1];
  const gainSince = (share: number): number => {
    const step = costs.x.findLastIndex((at) => at <= share * evaluations);
    return step < 0 ? Number.POSITIVE_INFINITY : costs.y[step] - last;
  };
  const whole = Math.max(leastScale, Math.min(gainSince(0.1), costs.y[0] - last));
  if (gainSince(0.8) > GAIN.going * whole) {
    return [
      "It was still improving in the last fifth of the run, so more evaluations may well pay.",
    ];
  }
  if (gainSince(0.5) > GAIN.none * whole) return [];
  const gained = gainSince(0.5) > 0 ? "Next to nothing" : "Nothing";
  return [
    `${gained} was gained in the last half of the run. Fewer evaluations would have done; to gain more, try another seed or a wider space.`,
  ];
}

/** Whether `best` lies at the `end` (0 or 1) of a feature's range, among the candidates `tried`. */
function liesAt(end: number, feature: Feature, best: unknown, tried: readonly unknown[]): boolean {
  const { min, max, step, read } = feature;
  if (step !== undefined && (max - min) / step < 1 / NEAR.on) {
    return Math.abs(read(best) - (end ? max : min)) < step * (1 - 1e-9);
  }
  const gap = (candidate: unknown): number => Math.abs(unitOf(feature, read(candidate)) - end);
  const own = gap(best);
  return own <= NEAR.on || (own <= NEAR.pressed && !tried.some((each) => gap(each) < own));
}

/**
 * Names the ranges that hold `top`, the best candidates, back. Without `shares`, or with `jointly`,
 * most of them must lie on the bound, and not the first alone.
 */
export function boundAdvice(
  features: readonly Feature[],
  top: readonly unknown[],
  tried: readonly unknown[],
  shares: Readonly<Record<string, number>>,
  jointly: boolean,
): string[] {
  const told = Object.keys(shares).length > 0;
  const bounds = features
    .filter(({ declared, min, max, step = 0 }) => declared && max - min > 1.5 * step)
    .filter(({ variable }) => !told || shares[variable] >= LEAST_SHARE)
    .sort((a, b) => (told ? shares[b.variable] - shares[a.variable] : 0))
    .flatMap((feature) =>
      [0, 1].flatMap((end) => {
        const on = (candidate: unknown): boolean => liesAt(end, feature, candidate, tried);
        const most = (): boolean => top.filter(on).length > Math.max(1, top.length / 2);
        if (!(jointly ? most() : on(top[0]) && (told || most()))) return [];
        const bound = formatRounded(end ? feature.max : feature.min);
        return `the ${end ? "upper" : "lower"} bound of ${feature.name} (${bound})`;
      }),
    );
  if (bounds.length === 0) return [];
  const subject = jointly ? "Most of the front" : "The best";
  const ranges = bounds.length === 1 ? "that range" : "those ranges";
  return [`${subject} lies on ${listed(bounds, MOST_NAMED)}. Widen ${ranges} if you can.`];
}
