import { normalTails } from "./alternative.ts";
import { untiedRankSumCdf } from "./distributions/rank-sum.ts";
import { signedRankTails } from "./distributions/signed-rank.ts";
import { checkOptions, checkProbability } from "./options.ts";
import { halfDifferences, pairedArguments } from "./paired.ts";
import { checkSample, isList, type Sample } from "./sample.ts";
import { selectSum } from "./select-sum.ts";

/** Options of `hodgesLehmann`. */
export interface HodgesLehmannOptions {
  /** Whether x and y are pairs. Default false. */
  paired?: boolean;
  /** The least coverage that the interval should have. Default 0.95. */
  confidence?: number;
}

/** The result of `hodgesLehmann`. */
export interface HodgesLehmannResult {
  estimate: number;
  low: number;
  high: number;
  /** The coverage of `low` to `high`. It is less than was asked for if the values are too few. */
  confidence: number;
}

/** Values whose median is the estimate, and the test statistic that counts those above the truth. */
interface Estimates {
  count: number;
  /** The k-th smallest, from 0. */
  at(k: number): number;
  /** P(T ≤ t), without ties. */
  cdf(t: number): number;
}

const MOST_EXACT_DIFFERENCES = 300;
const MOST_EXACT_PAIRS = 10_000;

function walshAverages(x: Sample, y: Sample): Estimates {
  const halves = halfDifferences(x, y).sort();
  const n = halves.length;
  const count = (n * (n + 1)) / 2;
  const ranks = Array.from({ length: Math.min(n, MOST_EXACT_DIFFERENCES) }, (_, i) => i + 1);
  return {
    count,
    at: (k) => selectSum(halves, halves, k, true),
    cdf: (t) =>
      n <= MOST_EXACT_DIFFERENCES
        ? signedRankTails(ranks, t)[0]
        : normalTails(t - count / 2, (count * (2 * n + 1)) / 12, true)[0],
  };
}

function crossDifferences(x: Sample, y: Sample): Estimates {
  const [a, b] = [Float64Array.from(x).sort(), Float64Array.from(y, (value) => -value).sort()];
  const count = a.length * b.length;
  const variance = (count * (a.length + b.length + 1)) / 12;
  return {
    count,
    at: (k) => selectSum(a, b, k, false),
    cdf: (t) =>
      count <= MOST_EXACT_PAIRS
        ? untiedRankSumCdf(a.length, b.length, t)
        : normalTails(t - count / 2, variance, true)[0],
  };
}

function medianWithInterval(
  { count, at, cdf }: Estimates,
  confidence: number,
): HodgesLehmannResult {
  // The interval leaves out, at each end, the most values t for which 2 P(T ≤ t) ≤ 1 − confidence.
  let t = 0;
  for (let most = Math.floor((count - 1) / 2); t < most; ) {
    const middle = Math.ceil((t + most) / 2);
    if (1 - 2 * cdf(middle) >= confidence) t = middle;
    else most = middle - 1;
  }
  const half = Math.floor(count / 2);
  const estimate = count % 2 === 1 ? at(half) : at(half - 1) / 2 + at(half) / 2;
  return { estimate, low: at(t), high: at(count - 1 - t), confidence: 1 - 2 * cdf(t) };
}

/**
 * The Hodges–Lehmann estimate of how far x lies above y, with its confidence interval. For
 * independent samples it is the median of all xᵢ − yⱼ; for pairs, or for differences `x` alone, the
 * median of the means of any two differences. Ties and zeros can only raise the coverage.
 */
export function hodgesLehmann(
  x: Sample,
  y?: Sample,
  options?: HodgesLehmannOptions,
): HodgesLehmannResult;
export function hodgesLehmann(
  differences: Sample,
  options: Pick<HodgesLehmannOptions, "confidence">,
): HodgesLehmannResult;
export function hodgesLehmann(
  x: Sample,
  second?: Sample | HodgesLehmannOptions,
  third?: HodgesLehmannOptions,
): HodgesLehmannResult {
  const independent = isList(second) && !third?.paired;
  const [y, options] = independent
    ? [second, third ?? {}]
    : pairedArguments<HodgesLehmannOptions>(x, second, third);
  checkSample("x", x);
  checkSample("y", y);
  checkOptions(options, { paired: isList(second) ? [true, false] : [true], confidence: null });
  const { confidence = 0.95 } = options;
  checkProbability("confidence", confidence);
  return medianWithInterval((independent ? crossDifferences : walshAverages)(x, y), confidence);
}
