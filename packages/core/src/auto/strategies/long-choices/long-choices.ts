import { type Idle, noteEffect } from "../../idle.ts";
import { randomOrder } from "../../mutation.ts";
import { NO_DEMAND, type Strategy, type StrategyContext } from "../../strategy.ts";

/** A choice, and the values of it that are still to try, of which the last comes first. */
interface Sweep {
  readonly variable: number;
  readonly untried: number[];
}

export interface LongChoicesState {
  /** The first is the one under way. */
  readonly sweeps: Sweep[];
  /** How many there were at the start. */
  readonly count: number;
}

interface Trial {
  readonly variable: number;
  /** The best score when it was proposed. */
  readonly bar: number;
}

/** The other strategies soon try every value of a choice that has no more than this. */
const SHORT = 16;

/**
 * Random search repeats values, so this share tries as many in the budgets at which that matters.
 * It falls with the number of long choices, for chance then finds no good combination.
 */
const RESERVED_SHARE = 0.8;

/** Those in a variant are left to the search of their kind. */
function isLongChoice(v: number, { variables, layout }: StrategyContext): boolean {
  if (variables.isOrdered(v) || variables.levels[v] <= SHORT) return false;
  const gene = variables.geneOf(v);
  return !layout.structure?.groups.some(
    ({ offset, width }) => gene >= offset && gene < offset + width,
  );
}

/** Tries each value of a long choice once, at the best point: no value says anything of the next. */
export const longChoices: Strategy<LongChoicesState, Trial, Idle> = {
  start(context) {
    const { variables, random } = context;
    const sweeps = [...variables.levels.keys()]
      .filter((v) => isLongChoice(v, context))
      .map((variable) => ({
        variable,
        untried: [...randomOrder(new Int32Array(variables.levels[variable]), random)],
      }));
    return sweeps.length > 0 ? { sweeps, count: sweeps.length } : undefined;
  },

  demand: ({ sweeps, count }, { variables }) =>
    sweeps.length > 0
      ? {
          minWeight: 0,
          optimism: 0,
          prior: 0,
          reserved: RESERVED_SHARE / count,
          size: variables.count,
        }
      : NO_DEMAND,

  ask({ sweeps }, genome, { variables, best }) {
    if (sweeps.length === 0) return undefined;
    const [{ variable, untried }] = sweeps;
    genome.set(best.genome);
    variables.write(genome, variable, untried.pop() as number);
    if (untried.length === 0) sweeps.shift();
    else if (untried.length % SHORT === 0) sweeps.push(sweeps.shift() as Sweep);
    return { variable, bar: best.score };
  },

  tell(_, { variable, bar }, result, context) {
    if (result && !result.known) noteEffect(variable, bar - result.score, context);
  },
};
