import type { Direction } from "@pdt-opt/core";
import type { Instance } from "../instance.ts";

/** The families whose direction is part of what they are. */
const FIXED: Record<Exclude<Instance["kind"], "qubo">, [Direction, says: string]> = {
  knapsack: ["maximize", "a knapsack, whose profit is maximised"],
  mkp: ["maximize", "a knapsack, whose profit is maximised"],
  maxcut: [
    "maximize",
    "a Max-Cut, which is maximised. If it is a QUBO, set the format option to qubo-sparse",
  ],
  setcover: ["minimize", "a set cover, whose cost is minimised"],
  maxsat: ["minimize", "MaxSAT, whose unsatisfied weight is minimised"],
};

/** `instance`, to be solved in `direction`. Only a QUBO can go either way. */
export function directed(instance: Instance, direction: Direction): Instance {
  if (instance.kind === "qubo") {
    // A checkpoint knows an instance by its data, so the default stays unwritten.
    if (direction === "maximize") return instance;
    return { ...instance, data: { ...instance.data, direction } };
  }
  const [own, says] = FIXED[instance.kind];
  if (direction === own) return instance;
  throw new RangeError(`cannot ${direction.replace("z", "s")}: the file is read as ${says}`);
}
