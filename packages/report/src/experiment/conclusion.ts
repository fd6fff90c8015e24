import type { Measurement, Summary } from "@pdt-opt/benchmarks";
import { type Comparison, describeComparison, formatPValue } from "@pdt-opt/stats";
import { counted, formatFigure } from "../format-figure.ts";
import { measureOf } from "./tables.ts";

const ALPHA = 0.05;

const listed = (names: string[]): string => new Intl.ListFormat("en-GB").format(names);

/** One problem gives no ranks to test, but its runs can be tested. */
function onOneProblem(row: readonly Measurement[], measure: string): string[] {
  const best = row.find(({ pValue }) => pValue === undefined) as Measurement;
  const level = row.filter(({ mean }) => mean === best.mean).map(({ algorithm }) => algorithm);
  const verdicts = row.flatMap(({ algorithm, pValue, mean }) => {
    if (pValue === undefined) return [];
    const finding = pValue <= ALPHA ? "differs" : "does not differ";
    return `${best.algorithm} ${finding} significantly from ${algorithm}, whose mean is ${formatFigure(mean)} (Mann–Whitney, adjusted p = ${formatPValue(pValue)}).`;
  });
  const verb = level.length > 1 ? "share" : "has";
  return [
    `${listed(level)} ${verb} the best mean ${measure} on ${best.problem}: ${formatFigure(best.mean)}.`,
    ...verdicts,
  ];
}

function overProblems(comparison: Comparison): string[] {
  const { ranking, meanRanks, pairs } = comparison;
  const [leader] = ranking;
  const level = ranking.filter((name) => meanRanks[name] === meanRanks[leader]);
  const verb = level.length > 1 ? "share" : "has";
  const control = { algorithm: leader, pairs: pairs.filter(({ first }) => first === leader) };
  return [
    `${listed(level)} ${verb} the best mean rank: ${meanRanks[leader].toFixed(2)} among ${ranking.length} algorithms.`,
    ...describeComparison({ ...comparison, control }),
  ];
}

/** Who leads, and over whom. */
export function conclude(summary: Summary): string[] {
  const { measurements, comparison } = summary;
  if (comparison) {
    return measurements.length === 1
      ? onOneProblem(measurements[0], measureOf(summary))
      : overProblems(comparison);
  }
  const [[{ algorithm }]] = measurements;
  const problems = counted(measurements.length, "problem");
  return [`${algorithm} ran on ${problems}, with no other algorithm to compare it with.`];
}
