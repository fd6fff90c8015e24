import type { Genome } from "@pdt-opt/encoding";
import { effectAfter, TIES_TOLERATED } from "../../effect.ts";
import type { StrategyContext } from "../../strategy.ts";

/**
 * The many-valued variables that seem to have no effect. Each new value of one would make every
 * neighbour of the best point new again, and so worth paying for twice.
 */
export interface Idle {
  /** For each variable, its changes in a row, made alone, that left the score as it was. */
  readonly ties: Int32Array;
  variables: number[];
}

export function createIdle({ variables }: StrategyContext): Idle {
  return { ties: new Int32Array(variables.count), variables: [] };
}

export function noteEffect(idle: Idle, v: number, gain: number): void {
  const { ties } = idle;
  if (gain !== 0 && ties[v] > TIES_TOLERATED)
    idle.variables = idle.variables.filter((each) => each !== v);
  ties[v] = gain === 0 ? ties[v] + 1 : 0;
  if (ties[v] === TIES_TOLERATED + 1) idle.variables.push(v);
}

/** Undoes most of the changes that `genome` has made to idle variables of `base`. */
export function holdIdle(
  idle: Idle,
  genome: Genome,
  base: Genome,
  { variables, random }: StrategyContext,
): void {
  for (const v of idle.variables) {
    if (variables.same(genome, base, v) || random.float() < effectAfter(idle.ties[v])) continue;
    variables.write(genome, v, variables.read(base, v));
  }
}
