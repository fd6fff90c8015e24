import type { Genome } from "@pdt-opt/encoding";
import { anyScale, mutate, mutateSome } from "../../mutation.ts";
import type { StrategyContext } from "../../strategy.ts";
import { type Deltas, nextUnprobed, probe } from "./deltas.ts";
import { mutateByRisk } from "./risks.ts";

/** What the local search's moves draw on. */
export interface MoveState {
  readonly deltas: Deltas;
  /** For each variable, the chance that changing it does harm. */
  readonly risks: Float64Array;
  /** Where the best point was some steps ago: entry i is renewed every 2^(i+1) steps. */
  readonly pastPoints: Genome[];
  /** Working space, an entry a variable. */
  readonly pool: Int32Array;
}

/** Changes `genome`, a copy of the best point. Returns the one variable changed, or `SEVERAL`. */
export type Move = (genome: Genome, state: MoveState, context: StrategyContext) => number;

export const SEVERAL = -1;

// Tuned on PBO and on problems of many-valued choices.
const FEW_TAIL = 0.6;
const SEGMENT = { shortMean: 3, longMean: 18, longChance: 1 / 8, endsOnlyChance: 1 / 3 };
const EXCHANGE = { mostRivals: 8, mostDraws: 64 };
const PAIR_CHANCE = 0.3;

/** Probes the variables in turn. */
export const sweep: Move = (genome, { deltas }, context) => {
  const v = nextUnprobed(deltas, context);
  probe(deltas, genome, v, context);
  return v;
};

/** Sends one ordered variable anywhere. */
export const mutateOrdered: Move = (genome, _, context) => {
  const { ordered } = context.variables;
  const v = ordered[context.random.below(ordered.length)];
  mutate(genome, v, context);
  return v;
};

/** Changes two or more variables anywhere, for a move that finds nothing to work on. */
const mutateFew: Move = (genome, _, context) => {
  const count = Math.floor(2 * Math.exp(FEW_TAIL * context.random.exponential()));
  mutateSome(genome, Math.min(context.variables.count, count), context);
  return SEVERAL;
};

/** Changes many of the variables that have done no harm, to find the few that matter. */
export const mutateHarmless: Move = (genome, { risks }, context) => {
  mutateByRisk(genome, risks, context);
  return SEVERAL;
};

/** Changes a run of neighbours, or just its ends: what is declared together often acts together. */
export const mutateSegment: Move = (genome, _, context) => {
  const { variables, random } = context;
  const mean = random.float() < SEGMENT.longChance ? SEGMENT.longMean : SEGMENT.shortMean;
  const span = Math.min(variables.count - 1, Math.floor(1 + mean * random.exponential()));
  const first = random.below(variables.count - span);
  const stride = random.float() < SEGMENT.endsOnlyChance ? Math.max(1, span) : 1;
  for (let v = first; v <= first + span; v += stride) mutate(genome, v, context);
  return SEVERAL;
};

/** Exchanges the levels of two like variables, which keeps a count or a permutation whole. */
export const exchange: Move = (genome, state, context) => {
  const { variables, random } = context;
  const { loss } = state.deltas;
  const first = random.below(variables.count);
  const level = variables.read(genome, first);
  // Each of the two is the cheapest to change of a random few.
  const pick = (sameLevel: boolean): number => {
    let chosen = -1;
    for (
      let draws = anyScale(EXCHANGE.mostRivals, random), tries = EXCHANGE.mostDraws;
      draws > 0 && tries > 0;
      tries--
    ) {
      const v = random.below(variables.count);
      if (variables.levels[v] !== variables.levels[first]) continue;
      if ((variables.read(genome, v) === level) !== sameLevel) continue;
      if (chosen < 0 || loss[v] < loss[chosen]) chosen = v;
      draws--;
    }
    return chosen;
  };
  const b = pick(false);
  if (b < 0) return mutateFew(genome, state, context);
  const a = pick(true);
  variables.write(genome, a < 0 ? first : a, variables.read(genome, b));
  variables.write(genome, b, level);
  return SEVERAL;
};

/** Makes several of the changes that cost least when made alone. */
export const combine: Move = (genome, state, context) => {
  const { variables, random } = context;
  const { pool } = state;
  const { loss, bestLevel, order } = state.deltas;
  // The bar is the least loss of a random few; above 0 half the time, or plateaus hide the rest.
  const above = random.below(2) ? 0 : Number.NEGATIVE_INFINITY;
  let bar = Number.POSITIVE_INFINITY;
  const few = Math.min(order.length, anyScale(2 * order.length, random));
  const first = random.below(order.length - few + 1);
  for (let i = first; i < first + few; i++) {
    const each = loss[order[i]];
    if (each < bar && each > above) bar = each;
  }
  // Losses that differ only by rounding are equal.
  bar += 1e-9 * Math.abs(bar);
  let size = 0;
  for (let v = 0; v < loss.length; v++) {
    pool[size] = v;
    size += Number(loss[v] <= bar);
  }
  if (size < 2) return mutateFew(genome, state, context);
  for (
    let left = random.float() < PAIR_CHANCE ? 2 : 1 + anyScale(size - 1, random);
    left > 0;
    left--
  ) {
    const pick = random.below(size);
    variables.write(genome, pool[pick], bestLevel[pool[pick]]);
    pool[pick] = pool[--size];
  }
  return SEVERAL;
};

/** Goes on in the direction that the best point has come from, which follows a valley. */
export const extrapolate: Move = (genome, { pastPoints }, { variables, random }) => {
  const earlier = pastPoints[random.below(pastPoints.length)];
  const reach = 2 ** (1 - 3 * random.float());
  for (const v of variables.ordered) {
    const level = variables.read(genome, v);
    const next = Math.round(level + reach * (level - variables.read(earlier, v)));
    variables.write(genome, v, Math.max(0, Math.min(variables.levels[v] - 1, next)));
  }
  return SEVERAL;
};
