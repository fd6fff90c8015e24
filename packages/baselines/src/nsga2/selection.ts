import { type Genome, nonDominatedRanks, type Random } from "@pdt-opt/core";

export interface Member {
  /** In canonical form. */
  readonly genome: Genome;
  readonly hash: number;
  /** The run's score, which puts the feasible first and the rest in the order of their violation. */
  readonly score: number;
  /** Empty unless it is feasible and there are several objectives. */
  readonly costs: readonly number[];
  crowding: number;
}

const compare = (a: number, b: number): number => Number(a > b) - Number(a < b);

/** The sum, over the objectives, of the gap between a member's neighbours as a share of the range. */
function assignCrowding(front: readonly Member[]): void {
  for (const member of front) member.crowding = 0;
  for (const k of front[0].costs.keys()) {
    const sorted = front.slice().sort((a, b) => compare(a.costs[k], b.costs[k]));
    const last = sorted.length - 1;
    const range = sorted[last].costs[k] - sorted[0].costs[k];
    if (last > 0 && !(range > 0)) continue;
    sorted[0].crowding = sorted[last].crowding = Infinity;
    for (let i = 1; i < last; i++) {
      // Rounded, so that a change of units breaks no tie. An infinite cost can make it NaN.
      const gap = (sorted[i + 1].costs[k] - sorted[i - 1].costs[k]) / range;
      sorted[i].crowding += Math.fround(gap) || 0;
    }
  }
}

/** The best `count` of `pool`: by score, then by front, then the least crowded. Ties are drawn. */
export function survivors(pool: Member[], count: number, random: Random): Member[] {
  const feasible = random.shuffle(pool).filter(({ costs }) => costs.length > 0);
  const fronts: Member[][] = [];
  for (const [i, rank] of nonDominatedRanks(feasible.map(({ costs }) => costs)).entries()) {
    fronts[rank] ??= [];
    fronts[rank].push(feasible[i]);
  }
  for (const front of fronts) {
    assignCrowding(front);
    front.sort((a, b) => compare(b.crowding, a.crowding));
  }
  const rest = pool.filter(({ costs }) => costs.length === 0);
  return [...fronts.flat(), ...rest.sort((a, b) => compare(a.score, b.score))].slice(0, count);
}

/** By constrained domination, and then by crowding. */
function winner(a: Member, b: Member): Member {
  const isBetterSomewhere = (one: Member, other: Member): number =>
    Number(one.costs.some((cost, k) => cost < other.costs[k]));
  const order =
    compare(a.score, b.score) ||
    isBetterSomewhere(b, a) - isBetterSomewhere(a, b) ||
    compare(b.crowding, a.crowding);
  return order <= 0 ? a : b;
}

/** Draws parents by binary tournaments, in which no member plays again before all have played. */
export function tournaments(population: readonly Member[], random: Random): () => Genome {
  let waiting: Member[] = [];
  function next(): Member {
    if (waiting.length === 0) waiting = random.shuffle(population.slice());
    return waiting.pop() as Member;
  }
  return () => winner(next(), next()).genome;
}
