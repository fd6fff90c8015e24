export type {
  AnyVariable,
  Candidate,
  Genome,
  Json,
  Layout,
  Space,
  Variable,
} from "@pdt-opt/encoding";
export {
  array,
  bits,
  bool,
  choice,
  int,
  parseSpace,
  permutation,
  real,
  shares,
  subset,
  variant,
} from "@pdt-opt/encoding";
export type { Algorithm, AlgorithmContext, Model, Observation, ScoredBatch } from "./algorithm.ts";
export { type AutoOptions, auto } from "./auto/auto.ts";
export { checkOptions, type OptionRule, optionRules } from "./check-options.ts";
export {
  type Checkpoint,
  type CheckpointedRun,
  countedIn,
  type SavedRun,
  type Snapshot,
} from "./checkpoint.ts";
export { createSearch, type PendingCandidate, type Search } from "./create-search.ts";
export type { Direction } from "./direction.ts";
export { type CandidateRanking, createRanking } from "./evaluation/create-ranking.ts";
export { type Evaluation, type EvaluationState, evaluationState } from "./evaluation/evaluation.ts";
export { evaluationFromJson, evaluationToJson } from "./evaluation/json.ts";
export type { RankingOptions } from "./evaluation/objectives.ts";
export type { RankedResult } from "./evaluation/ranked-result.ts";
export { limitSize } from "./evaluation/size-limit.ts";
export type { RankedCandidate } from "./evaluation/tally.ts";
export type {
  Constraints,
  EvaluationBatch,
  Evaluator,
  EvaluatorSession,
  Metrics,
  Outcome,
  Score,
  StartedEvaluation,
} from "./evaluator.ts";
export { DEFAULT_MAX_EVALUATIONS } from "./limits.ts";
export type { RunListener, Step } from "./listener.ts";
export { optimize } from "./optimize.ts";
export { optimizeSync } from "./optimize-sync.ts";
export type {
  KnownResult,
  OptimizeOptions,
  OptimizeStepsOptions,
  OptimizeSyncOptions,
  RepairContext,
  SearchOptions,
} from "./options.ts";
export { frontHighlights, type Highlight } from "./pareto/highlights.ts";
export { hypervolume } from "./pareto/hypervolume.ts";
export { igdPlus } from "./pareto/igd-plus.ts";
export { nonDominatedRanks } from "./pareto/non-dominated-ranks.ts";
export { createParetoSearch, optimizePareto, type ParetoSearch } from "./pareto/optimize-pareto.ts";
export type {
  FrontMember,
  ParetoOptions,
  ParetoOutcome,
  ParetoProgress,
  ParetoResult,
  ParetoScore,
  ParetoSearchOptions,
} from "./pareto/types.ts";
export { type PdtOptions, pdt } from "./pdt/pdt.ts";
export { type Transform, type TransformName, transforms } from "./pdt/transforms.ts";
export { allocateGenomes } from "./population.ts";
export { Random } from "./random/random.ts";
export { randomizeGenome } from "./random/random-genome.ts";
export type { Improvement, Progress, Result, StopReason } from "./result.ts";
export { isFailure, outcomeFields } from "./run/outcome.ts";
export { RunError } from "./run-error.ts";
export { rankSavedRun } from "./snapshot/rank-saved-run.ts";
