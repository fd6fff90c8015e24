import { chiSquareSf } from "./distributions/chi-square.ts";
import { fSf } from "./distributions/f.ts";
import { checkMatrix, columnSums, type Matrix, sum, sumOfSquares } from "./matrix.ts";
import { checkOptions } from "./options.ts";
import { rank } from "./rank.ts";

/** Options of `friedman`, and of the other tests that only need to be told about ties. */
export interface FriedmanOptions {
  /** Whether the variance of the ranks allows for ties. Default true. */
  tieCorrection?: boolean;
}

/** The result of a test of whether any columns differ. */
export interface OmnibusResult {
  /** The mean rank of each column, in the test's own ranking. The smallest value ranks first. */
  meanRanks: number[];
  statistic: number;
  df: number;
  pValue: number;
}

/** The result of `friedman`, whose `statistic` is χ² with `df` degrees of freedom. */
export interface FriedmanResult extends OmnibusResult {
  /** Iman and Davenport's F with `df` and `df2` degrees of freedom; infinite if all rows agree. */
  imanDavenportF: number;
  imanDavenportP: number;
  df2: number;
  /** How far the rows agree, from 0 to 1. */
  kendallW: number;
}

/** The `tieCorrection` that `options` asks for. */
export function tieCorrectionOf(options: FriedmanOptions): boolean {
  checkOptions(options, { tieCorrection: [true, false] });
  return options.tieCorrection ?? true;
}

/** `friedman` on data that is already checked, and may have a single row. */
export function friedmanUnchecked(data: Matrix, tieCorrection: boolean): FriedmanResult {
  const n = data.length;
  const k = data[0].length;
  const ranks = data.map((row) => rank(row));
  const rankSums = columnSums(ranks);
  const centre = (k + 1) / 2;
  // Both sums are exact multiples of ¼, so unanimity is found without a tolerance.
  const between = sumOfSquares(rankSums, n * centre);
  const total = tieCorrection
    ? sum(ranks.map((row) => sumOfSquares(row, centre)))
    : (n * k * (k * k - 1)) / 12;

  const df = k - 1;
  const df2 = df * (n - 1);
  const statistic = between === 0 ? 0 : (df * between) / total;
  const f = between === 0 || n === 1 ? 0 : ((n - 1) * between) / (n * total - between);
  return {
    meanRanks: rankSums.map((rankSum) => rankSum / n),
    statistic,
    df,
    pValue: chiSquareSf(statistic, df),
    imanDavenportF: f,
    imanDavenportP: fSf(f, df, df2),
    df2,
    kendallW: statistic / (n * df),
  };
}

/** Friedman's test on `data[problem][algorithm]`, with Iman and Davenport's F form of it. */
export function friedman(data: Matrix, options: FriedmanOptions = {}): FriedmanResult {
  checkMatrix(data);
  return friedmanUnchecked(data, tieCorrectionOf(options));
}
