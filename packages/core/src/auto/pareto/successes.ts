import type { Genome } from "@pdt-opt/encoding";
import type { Random } from "../../random/random.ts";
import type { Variables } from "../variables.ts";
import { REMEMBERED_SUCCESSES } from "./tuning.ts";

/** What the latest large gains from a change of one variable had in common, for moves to repeat. */
export interface Successes {
  /** Of those that moved along the front, the variable. */
  readonly variables: number[];
  /** Of those that bettered their parent outright, the step as a share of the variable's range. */
  readonly steps: number[];
  /** A running mean of the logarithms of the moves' gains. NaN before the first. */
  logTypicalGain: number;
}

/** The gains over which a typical one is averaged. */
const TYPICAL_SPAN = 5;

function keep(list: number[], item: number): void {
  if (list.push(item) > REMEMBERED_SUCCESSES) list.shift();
}

/** Takes in a gain. One below the typical is notable by chance, in proportion to its size. */
export function noteGain(successes: Successes, gain: number, random: Random): boolean {
  if (!(gain > 0)) return false;
  const excess = Math.log(gain) - successes.logTypicalGain;
  if (Number.isNaN(excess)) successes.logTypicalGain = Math.log(gain);
  else successes.logTypicalGain += excess / TYPICAL_SPAN;
  return !(random.float() > Math.exp(excess));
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
