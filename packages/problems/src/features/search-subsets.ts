import { bits, optimize, type Random, type Result } from "@pdt-opt/core";
import { defaultEvaluations } from "./effort.ts";
import { runOptions, type SubsetOptions } from "./options.ts";

const DEFAULT_SIZE_PENALTY = 0.01;

/** The error of a set of feature indexes. */
export type SubsetError = (subset: number[]) => number | PromiseLike<number>;

/** What one search is about. */
export interface SubsetTask {
  /** How many features there are. */
  readonly count: number;
  readonly error: SubsetError;
  readonly initial?: Uint8Array[];
  /** With fewer rows than features, noise fits easily, so each feature costs more. */
  readonly rows?: number;
}

/** The indexes of the bits that are 1. */
export function subsetOf(mask: Uint8Array): number[] {
  const subset: number[] = [];
  for (let j = 0; j < mask.length; j++) if (mask[j]) subset.push(j);
  return subset;
}

/** Gives an empty subset one feature, and takes from one that is too large, at random. */
function fitSize(mask: Uint8Array, most: number, random: Random): void {
  const subset = subsetOf(mask);
  if (subset.length === 0) mask[random.below(mask.length)] = 1;
  if (subset.length > most) for (const j of random.shuffle(subset).slice(most)) mask[j] = 0;
}

/** The task's error plus the penalty on size. */
export function subsetObjective(
  { count, error, rows = count }: SubsetTask,
  { sizePenalty = DEFAULT_SIZE_PENALTY }: SubsetOptions,
): (mask: Uint8Array) => ReturnType<SubsetError> {
  const excess = Math.max(1, count / rows);
  const costOfFeature = (sizePenalty / count) * excess * Math.sqrt(excess);
  return (mask) => {
    const subset = subsetOf(mask);
    const penalty = costOfFeature * subset.length;
    const value = error(subset);
    return typeof value === "number" ? value + penalty : value.then((v) => v + penalty);
  };
}

/** Minimises the task's `subsetObjective`. */
export function searchSubsets(
  task: SubsetTask,
  options: SubsetOptions,
  repeat = 0,
): Promise<Result<Uint8Array>> {
  const { count, initial } = task;
  const { maxFeatures = count } = options;
  const search = options.search ?? ((problem) => optimize(problem));
  const bounded = options.maxSeconds !== undefined || options.patience !== undefined;
  return search(
    {
      ...runOptions(options),
      maxEvaluations: options.maxEvaluations ?? (bounded ? undefined : defaultEvaluations(count)),
      expensive: false,
      space: bits(count),
      initial,
      repair: (mask, { random }) => fitSize(mask, maxFeatures, random),
      objective: subsetObjective(task, options),
    },
    repeat,
  );
}
