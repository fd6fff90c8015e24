export type { ScorerSelectionOptions, TableSelectionOptions } from "./features/options.ts";
export { selectFeatures } from "./features/select-features.ts";
export type { RegressionSelection, Selection, TableSelection } from "./features/selection.ts";
export {
  type FormatName,
  formatNames,
  type InstanceFile,
  loadInstances,
  readInstances,
} from "./formats/read-instances.ts";
export { type Instance, problemOf, type Solution } from "./instance.ts";
export {
  type KnapsackData,
  knapsack,
  type MultiKnapsackData,
  multiKnapsack,
} from "./knapsack/knapsack.ts";
export { type MaxSatData, maxSat } from "./max-sat/max-sat.ts";
export type { Problem } from "./problem.ts";
export { type MaxCutData, maxCut } from "./quadratic/max-cut.ts";
export { type QuboData, qubo } from "./quadratic/qubo.ts";
export { type SetCoverData, setCover } from "./set-cover/set-cover.ts";
