import { chiSquareSf } from "./distributions/chi-square.ts";
import { type FriedmanOptions, type OmnibusResult, tieCorrectionOf } from "./friedman.ts";
import { checkMatrix, type Matrix, sumOfSquares } from "./matrix.ts";
import { rank } from "./rank.ts";

/** aᵀ C⁻ a and the rank of C, for a covariance matrix C, by elimination. Both are overwritten. */
function quadraticForm(a: number[], covariance: number[][]): { statistic: number; df: number } {
  const variances = covariance.map((row, j) => row[j]);
  let statistic = 0;
  let df = 0;
  for (const [j, pivotRow] of covariance.entries()) {
    // The last column of each connected set is fixed by the others: only rounding is left of it.
    if (pivotRow[j] <= 1e-10 * variances[j]) continue;
    statistic += a[j] ** 2 / pivotRow[j];
    df++;
    for (let i = j + 1; i < a.length; i++) {
      const factor = covariance[i][j] / pivotRow[j];
      a[i] -= factor * a[j];
      for (let l = j; l < a.length; l++) covariance[i][l] -= factor * pivotRow[l];
    }
  }
  return { statistic, df };
}

/** `skillingsMack` on data that is already checked, and may hold infinities. */
export function skillingsMackUnchecked(data: Matrix, tieCorrection: boolean): OmnibusResult {
  const k = data[0].length;
  const zeros = (): number[] => new Array<number>(k).fill(0);
  const [sums, shares, counts] = [zeros(), zeros(), zeros()];
  const covariance = sums.map(zeros);
  for (const row of data) {
    const present = [...sums.keys()].filter((j) => !Number.isNaN(row[j]));
    const m = present.length;
    if (m < 2) continue;
    const ranks = rank(present.map((j) => row[j]));
    const centre = (m + 1) / 2;
    // Ties shrink the variance of a row's ranks from m(m² − 1)/12.
    const weight = tieCorrection ? (12 * sumOfSquares(ranks, centre)) / (m * (m * m - 1)) : 1;
    for (const [at, j] of present.entries()) {
      sums[j] += Math.sqrt(12 / (m + 1)) * (ranks[at] - centre);
      shares[j] += (ranks[at] * (k + 1)) / (m + 1);
      counts[j]++;
      for (const l of present) covariance[j][l] += l === j ? weight * (m - 1) : -weight;
    }
  }
  const { statistic, df } = quadraticForm(sums, covariance);
  const meanRanks = shares.map((share, j) => share / counts[j]);
  return { meanRanks, statistic, df, pValue: chiSquareSf(statistic, df) };
}

/**
 * The Skillings–Mack test: Friedman's, for `data[problem][algorithm]` with NaN where a value is
 * missing. In `meanRanks`, rank r among the m values of a row counts as r (k + 1)/(m + 1).
 */
export function skillingsMack(data: Matrix, options: FriedmanOptions = {}): OmnibusResult {
  checkMatrix(data, "data", 2, Number.isNaN);
  const result = skillingsMackUnchecked(data, tieCorrectionOf(options));
  const alone = result.meanRanks.findIndex(Number.isNaN);
  if (alone >= 0) throw new RangeError(`column ${alone} of data shares no row with another`);
  return result;
}
