/** The normal quantile for 95% confidence. */
const Z = 1.959963984540054;

/** A figure of the held-out rows, with its 95% confidence interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Wilson's score interval for a `share` of `count` trials. */
export function wilson(share: number, count: number): Estimate {
  const extra = (Z * Z) / count;
  const centre = (share + extra / 2) / (1 + extra);
  const reach = (Z * Math.sqrt((share * (1 - share) + extra / 4) / count)) / (1 + extra);
  return {
    value: share,
    low: Math.max(0, Math.min(share, centre - reach)),
    high: Math.min(1, Math.max(share, centre + reach)),
  };
}

/**
 * The accuracy of `a` less that of `b`, from which of the same rows each got right; the rows count
 * as `trials` independent ones. The interval is Wald's for paired shares, with one more trial in each
 * discordant cell (Bonett and Price).
 */
export function pairedDifference(a: Uint8Array, b: Uint8Array, trials = a.length): Estimate {
  const won = a.filter((right, i) => right > b[i]).length;
  const lost = a.filter((right, i) => right < b[i]).length;
  const worth = trials / a.length;
  const count = trials + 2;
  const centre = (worth * (won - lost)) / count;
  const reach = Z * Math.sqrt(((worth * (won + lost) + 2) / count - centre ** 2) / count);
  const value = (won - lost) / a.length;
  return {
    value,
    low: Math.max(-1, Math.min(value, centre - reach)),
    high: Math.min(1, Math.max(value, centre + reach)),
  };
}

/** The mean of independent estimates, with its interval recovered from theirs (Zou and Donner's MOVER). */
export function meanEstimate(estimates: readonly Estimate[]): Estimate {
  const count = estimates.length;
  const value = estimates.reduce((sum, each) => sum + each.value, 0) / count;
  const reach = (end: "low" | "high"): number =>
    Math.sqrt(estimates.reduce((sum, each) => sum + (each[end] - each.value) ** 2, 0)) / count;
  return { value, low: value - reach("low"), high: value + reach("high") };
}

/** Student's quantile for 95% confidence: from a table, and then by its series in 1 / `freedom`. */
export function studentQuantile(freedom: number): number {
  const series =
    Z + (Z ** 3 + Z) / (4 * freedom) + (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / (96 * freedom ** 2);
  return [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306][freedom - 1] ?? series;
}

/** The same when only the two accuracies are known: Newcombe's interval, which ignores the pairing. */
export function unpairedDifference(a: Estimate, b: Estimate): Estimate {
  const value = a.value - b.value;
  return {
    value,
    low: value - Math.hypot(a.value - a.low, b.high - b.value),
    high: value + Math.hypot(a.high - a.value, b.value - b.low),
  };
}
