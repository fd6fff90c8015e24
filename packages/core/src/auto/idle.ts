import type { Genome } from "@pdt-opt/encoding";
import type { AlgorithmContext } from "../algorithm.ts";
import { effectAfter } from "./effect.ts";
import { triesNeeded } from "./mutation.ts";
import type { StrategyContext } from "./strategy.ts";
import { variablesOf } from "./variables.ts";

/**
 * The many-valued variables that have been tried alone and never had an effect. Each new value of
 * one would make every known candidate new again, and so worth paying for twice.
 */
export interface Idle {
  /** For each variable, its changes that left the score as it was, or `MATTERS`. */
  readonly ties: Int32Array;
  variables: number[];
}

const MATTERS = -1;

export function createIdle({ layout }: AlgorithmContext): Idle {
  const ties = Int32Array.from(variablesOf(layout).levels, (levels) => (levels > 2 ? 0 : MATTERS));
  return { ties, variables: [] };
}

export function isKnownToMatter({ ties }: Idle, v: number): boolean {
  return ties[v] === MATTERS;
}

/** Notes what changing `v` alone has gained. */
export function noteEffect(
  v: number,
  gain: number,
  { shared: idle, variables }: StrategyContext<Idle>,
): void {
  if (isKnownToMatter(idle, v)) return;
  if (gain !== 0) {
    idle.ties[v] = MATTERS;
    idle.variables = idle.variables.filter((each) => each !== v);
  } else if (++idle.ties[v] === triesNeeded(variables, v)) {
    idle.variables.push(v);
  }
}

/** Gives the idle variables of `genome` their values at the best point, all but a few times. */
export function holdIdle(
  genome: Genome,
  { shared: idle, best, variables, random }: StrategyContext<Idle>,
): void {
  for (const v of idle.variables) {
    if (variables.same(genome, best.genome, v)) continue;
    if (random.float() < effectAfter(idle.ties[v], triesNeeded(variables, v) / 2)) continue;
    variables.write(genome, v, variables.read(best.genome, v));
  }
}
