// For @pdt-opt/report, which depends on one exact version of this package. It is no public API.
export { describeEvidence } from "./describe-evidence.ts";
export { ranked } from "./describe-importance.ts";
export { spellCandidate } from "./distinct.ts";
export { type Feature, featuresOf, unitOf } from "./features.ts";
export type { Importance } from "./importance.ts";
export {
  type FrontResult,
  type Objective,
  objectivesOf,
  type Scored,
  type SingleResult,
} from "./objectives.ts";
export { TOP } from "./records.ts";
export type { Details, TopEntry } from "./run-analysis.ts";
export { counted, formatFigure, formatRounded, formatShare, listed } from "./wording.ts";
