import type { RunAnalysis } from "@pdt-opt/analysis";
import {
  type Details,
  type Feature,
  featuresOf,
  type Objective,
  objectivesOf,
  ranked,
} from "@pdt-opt/analysis/internal";
import type { Evaluation } from "@pdt-opt/core";

/** An analysis, with what every section of its report needs. */
export interface AnalysedRun extends Details {
  readonly analysis: RunAnalysis;
  readonly objectives: readonly Objective[];
  /** Those of the most important variables first; otherwise as declared. */
  readonly features: readonly Feature[];
  /** What charts draw: the sampled evaluations, or over instances each candidate's estimate. */
  readonly drawn: readonly Evaluation<unknown>[];
}

/** `features` in the order of `shares`. */
export function byImportance(
  features: readonly Feature[],
  shares: Readonly<Record<string, number>>,
): Feature[] {
  const places = new Map(ranked(shares).map(([name], place) => [name, place]));
  const placeOf = ({ variable }: Feature): number => places.get(variable) ?? 0;
  return features.toSorted((a, b) => placeOf(a) - placeOf(b));
}

export function analysedRun(analysis: RunAnalysis): AnalysedRun {
  const details = analysis.details as Details;
  const varying = featuresOf(details.problem.space).filter(({ min, max }) => min < max);
  const features = byImportance(varying, analysis.importance);
  const drawn = details.paired ? details.distinct : details.sample;
  return { ...details, analysis, objectives: objectivesOf(details.problem), features, drawn };
}
