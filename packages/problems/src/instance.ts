import {
  type KnapsackData,
  type KnapsackDetails,
  knapsack,
  type MultiKnapsackData,
  multiKnapsack,
} from "./knapsack/knapsack.ts";
import { type MaxSatData, type MaxSatDetails, maxSat } from "./max-sat/max-sat.ts";
import type { BaseSolution, Problem } from "./problem.ts";
import { type MaxCutData, type MaxCutDetails, maxCut } from "./quadratic/max-cut.ts";
import { type QuboData, type QuboDetails, qubo } from "./quadratic/qubo.ts";
import { type SetCoverData, type SetCoverDetails, setCover } from "./set-cover/set-cover.ts";

/** A problem as plain data, with the name that its file gives it, if any. */
export type Instance = {
  readonly name?: string;
  /** What the file calls each item or variable, where it has names or numbers of its own. */
  readonly labels?: readonly string[];
} & (
  | { readonly kind: "knapsack"; readonly data: KnapsackData }
  | { readonly kind: "mkp"; readonly data: MultiKnapsackData }
  | { readonly kind: "maxcut"; readonly data: MaxCutData }
  | { readonly kind: "qubo"; readonly data: QuboData }
  | { readonly kind: "setcover"; readonly data: SetCoverData }
  | { readonly kind: "maxsat"; readonly data: MaxSatData }
);

type Details = KnapsackDetails | MaxCutDetails | QuboDetails | SetCoverDetails | MaxSatDetails;

/** A solution of any family. `kind` says which fields it has; both knapsacks are "knapsack". */
export type Solution = BaseSolution & Details;

/** Builds the problem that `instance` describes. */
export function problemOf(instance: Instance): Problem<Details> {
  switch (instance?.kind) {
    case "knapsack":
      return knapsack(instance.data);
    case "mkp":
      return multiKnapsack(instance.data);
    case "maxcut":
      return maxCut(instance.data);
    case "qubo":
      return qubo(instance.data);
    case "setcover":
      return setCover(instance.data);
    case "maxsat":
      return maxSat(instance.data);
    default:
      throw new TypeError("problemOf takes one of the instances that readInstances returns");
  }
}
