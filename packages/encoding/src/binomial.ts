/** The ways to choose `k` of `n`; Infinity from 2^53 on. */
export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let ways = 1n;
  for (let i = 1; i <= Math.min(k, n - k); i++) {
    ways = (ways * BigInt(n - i + 1)) / BigInt(i);
    if (ways >= 2 ** 53) return Number.POSITIVE_INFINITY;
  }
  return Number(ways);
}
