import type { Genome } from "@pdt-opt/encoding";
import type { Variables } from "../variables.ts";
import { REMEMBERED_SUCCESSES } from "./tuning.ts";

/** What the latest large gains from a change of one variable had in common, for moves to repeat. */
export interface Successes {
  /** Of those that moved along the front, the variable. */
  readonly variables: number[];
  /** Of those that bettered their parent outright, the step as a share of the variable's range. */
  readonly steps: number[];
}

function keep(list: number[], item: number): void {
  if (list.push(item) > REMEMBERED_SUCCESSES) list.shift();
}

export function noteSuccess(
  successes: Successes,
  parent: Genome,
  child: Genome,
  dominates: boolean,
  variables: Variables,
): void {
  const [v, ...more] = variables.differences(parent, child);
  if (v === undefined || more.length > 0) return;
  if (!dominates) keep(successes.variables, v);
  if (!dominates || !variables.isOrdered(v)) return;
  keep(
    successes.steps,
    Math.abs(variables.read(child, v) - variables.read(parent, v)) / variables.levels[v],
  );
}
