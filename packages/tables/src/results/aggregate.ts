/** One score, with a bound on the rounding that went into it. */
interface Score {
  value: number;
  error: number;
}

/** The mean of ascending values, by Neumaier's compensated sum. */
function mean(sorted: number[]): Score {
  const n = sorted.length;
  if (n > 0 && sorted[0] === sorted[n - 1]) return { value: sorted[0], error: 0 };
  // An infinite run decides the mean. With both signs, or no run at all, there is none.
  if (!Number.isFinite(sorted[0]) || !Number.isFinite(sorted[n - 1])) {
    return { value: sorted[0] + sorted[n - 1], error: 0 };
  }
  // Scaling by a power of two is exact, and keeps the sum finite.
  const scale = Math.max(-sorted[0], sorted[n - 1]) > 1e300 ? 2 ** -32 : 1;
  let sum = 0;
  let lost = 0;
  let error = 0;
  for (const run of sorted) {
    const term = run * scale;
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
    if (!Number.isSafeInteger(run)) error += (Math.abs(run) / n) * 2 ** -51;
  }
  return { value: (sum + lost) / n / scale, error };
}

/**
 * One score for each algorithm's runs on a problem. The order of runs does not matter, and scores
 * that differ only by rounding, as the means of (0.1, 0.2) and (0.15, 0.15) do, come out equal.
 */
export function aggregateRuns(runs: number[][], how: "mean" | "median"): number[] {
  const scores = runs.map((values) => {
    const sorted = [...values].sort((a, b) => a - b);
    const n = sorted.length;
    return mean(how === "mean" ? sorted : sorted.slice((n - 1) >> 1, (n >> 1) + 1));
  });
  const ascending = scores
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.value - b.value);
  for (let start = 0, end = 0; start < ascending.length; start = end) {
    const lowest = ascending[start];
    const ties = (score: Score): boolean =>
      score.value - lowest.value <= score.error + lowest.error;
    while (end < ascending.length && ties(ascending[end])) end++;
    const tied = ascending.slice(start, end);
    const { value } = tied.reduce((best, score) => (score.error < best.error ? score : best));
    for (const score of tied) score.value = value;
  }
  return scores.map(({ value }) => value);
}
