// For @pdt-opt/report, which depends on one exact version of this package. It is no public API.
export { ranked } from "./describe-importance.ts";
export { type Distinct, spellCandidate } from "./distinct.ts";
export { type Feature, featuresOf, unitOf } from "./features.ts";
export type { Importance } from "./importance.ts";
export { compare, type Objective, objectivesOf, type Scored } from "./objectives.ts";
export { type Details, TOP, type TopEntry } from "./run-analysis.ts";
export type { FrontResult, RunResult, SingleResult } from "./run-result.ts";
export { counted, formatFigure, formatRounded, formatShare, listed } from "./wording.ts";
