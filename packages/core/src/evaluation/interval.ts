/** The 97.5% point of Student's t: exact for 1 and 2 degrees of freedom, and then within 0.1% (Abramowitz and Stegun 26.7.5). */
export function studentQuantile(freedom: number): number {
  if (freedom <= 2) return freedom < 2 ? 12.7062 : 4.3027;
  const terms = [1.589534, 2.55585, 2.822499, 2.372271, 1.959964];
  return terms.reduce((sum, term) => sum / freedom + term);
}

/** Von Neumann's ratio has mean 1 and deviation 1/√n without drift. This is its 1% point. */
const DRIFT_DEVIATIONS = 2.33;

/** The most that skew stretches the far side of an interval. */
const MOST_STRETCH = 3;

/** A 95% interval. */
export interface Interval {
  readonly ends: [number, number];
  readonly drift: boolean;
}

/**
 * For the `mean` of `count` values, whose spread is that of `series`, in the order measured. If those
 * all agree, as scores of 0 or 1 may by chance, it is the `pooled` deviation of other candidates.
 *
 * If neighbours in the series agree better than chance has it, the level has been moving, and the
 * variance of that movement does not shrink with `count`. Values of one sign, such as times, are
 * skewed away from 0, so that side is as wide as it would be on a logarithmic scale, and wider by
 * the squared coefficient of variation, since a sample of them seldom shows its tail.
 */
export function intervalOf(
  mean: number,
  count: number,
  series: readonly number[],
  pooled = 0,
): Interval | undefined {
  const { length } = series;
  const centre = series.reduce((sum, each) => sum + (each - series[0]) / length, series[0]);
  let [variance, successive] = [0, 0];
  for (const [i, each] of series.entries()) {
    variance += (each - centre) ** 2 / (length - 1);
    if (i > 0) successive += (each - series[i - 1]) ** 2 / (2 * (length - 1));
  }
  if (length < 2 || !Number.isFinite(variance + mean)) return undefined;
  const drift = successive < variance * (1 - DRIFT_DEVIATIONS / Math.sqrt(length));
  // A retest has its own level, as far from the usual one as this measurement's may be.
  const moving = drift ? 2 * (variance - successive) : 0;
  const half = studentQuantile(length - 1) * Math.sqrt((variance || pooled ** 2) / count + moving);
  const oneSign = series.every((each) => each * mean > 0);
  const stretched = Math.abs(mean) * Math.expm1(half / Math.abs(mean)) * (1 + variance / mean ** 2);
  const far = oneSign ? Math.min(MOST_STRETCH * half, stretched) : half;
  return { ends: mean > 0 ? [mean - half, mean + far] : [mean - far, mean + half], drift };
}
