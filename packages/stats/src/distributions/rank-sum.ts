import type { Tails } from "../alternative.ts";

function binomial(n: number, m: number): number {
  let count = 1;
  for (let j = 0; j < m; j++) count = (count * (n - j)) / (j + 1);
  return count;
}

/** For each e ≤ `limit`, how many m-subsets of the ascending `scores` sum to e above the least. */
function countSubsets(scores: Int32Array, m: number, limit: number): Float64Array {
  const counts = Array.from({ length: m + 1 }, () => new Float64Array(limit + 1));
  const reach = new Int32Array(m + 1);
  counts[0][0] = 1;
  for (let i = 0; i < scores.length; i++) {
    // Subsets too small to be completed from the remaining scores are left out.
    const fewest = Math.max(1, m - (scores.length - 1 - i));
    for (let j = Math.min(m, i + 1); j >= fewest; j--) {
      const excess = scores[i] - scores[j - 1];
      const from = counts[j - 1];
      const to = counts[j];
      reach[j] = Math.min(limit, reach[j - 1] + excess);
      for (let e = reach[j]; e >= excess; e--) to[e] += from[e - excess];
    }
  }
  return counts[m];
}

/** The exact tails of the sum of `m` of `ranks` drawn without replacement, at `observed`. */
export function rankSumTails(ranks: readonly number[], m: number, observed: number): Tails {
  const n = ranks.length;
  if (2 * m > n) {
    const [less, greater] = rankSumTails(ranks, n - m, (n * (n + 1)) / 2 - observed);
    return [greater, less];
  }
  // Ties make the distribution lopsided, so the upper tail is counted on reversed ranks.
  if (2 * observed > m * (n + 1)) {
    const reversed = ranks.map((rank) => n + 1 - rank);
    const [less, greater] = rankSumTails(reversed, m, m * (n + 1) - observed);
    return [greater, less];
  }
  const scale = ranks.every(Number.isInteger) ? 1 : 2;
  const scores = Int32Array.from(ranks, (rank) => rank * scale).sort();
  let excess = observed * scale;
  for (let j = 0; j < m; j++) excess -= scores[j];
  const subsets = binomial(n, m);
  const counts = countSubsets(scores, m, excess);
  let below = 0;
  for (let e = 0; e < excess; e++) below += counts[e];
  return [(below + counts[excess]) / subsets, 1 - below / subsets];
}

// The pairs of a comparison tend to have the same sizes.
let untied: { m: number; n: number; cdf: Float64Array } | undefined;

/** P(U ≤ u), up to u = mn/2, for samples of m and n values without ties. */
export function untiedRankSumCdf(m: number, n: number, u: number): number {
  if (m > n) return untiedRankSumCdf(n, m, u);
  if (untied?.m !== m || untied.n !== n) {
    const ranks = Int32Array.from({ length: m + n }, (_, i) => i + 1);
    const cdf = countSubsets(ranks, m, (m * n) >> 1);
    const subsets = binomial(m + n, m);
    for (let e = 1; e < cdf.length; e++) cdf[e] += cdf[e - 1];
    untied = { m, n, cdf: cdf.map((count) => count / subsets) };
  }
  return untied.cdf[u];
}
