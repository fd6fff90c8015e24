import { nonDominatedRanks } from "../pareto/non-dominated-ranks.ts";
import { Front, type FrontPoint } from "./front.ts";
import { type Leaders, UNRELIABLE } from "./leaders.ts";
import type { Noise } from "./noise.ts";
import { costsOf, type Goal } from "./objectives.ts";
import type { PairedLeaders } from "./paired-leaders.ts";
import { limitSize } from "./size-limit.ts";
import { type Estimate, readEstimate } from "./tally.ts";

/** All that `FrontOfMeans` holds. */
export interface FrontState {
  readonly points: FrontPoint[];
  /** The candidates from which it is built again once repeats have moved their means. */
  readonly held: Estimate[] | undefined;
  /** The repeats that have moved a mean since it was last built. Undefined if none ever has. */
  readonly moves: number | undefined;
}

/** If no mean has moved by then, scores are taken to be exact. Otherwise the worse half is dropped. */
const MOST_HELD = { exact: 5000, noisy: 1500 };

function offerTo(front: Front, goal: Goal, estimate: Estimate, costs: number[]): boolean {
  if (estimate.tally.violation > 0 || !costs.every((cost) => cost < Number.POSITIVE_INFINITY))
    return false;
  return front.offer(costs, () => readEstimate(goal, estimate));
}

function createFront({ objectives }: Goal, points?: FrontPoint[]): Front {
  return new Front(objectives?.maxSize as number, points);
}

/** The front of several objectives, where evaluations of one candidate are repeats. */
export class FrontOfMeans {
  /** By means alone, and a few repeats behind. A lucky candidate is on it, and so gets repeated. */
  working: Front;
  held: Estimate[] | undefined;
  moves: number | undefined;
  readonly #goal: Goal;
  readonly #leaders: Leaders;
  readonly #noise: Noise;

  constructor(goal: Goal, leaders: Leaders, noise: Noise, state: Partial<FrontState>) {
    this.working = createFront(goal, state.points);
    this.held = state.held;
    this.moves = state.moves;
    this.#goal = goal;
    this.#leaders = leaders;
    this.#noise = noise;
  }

  /** Takes a candidate's first value, and returns whether it is new to the front. */
  add(estimate: Estimate): boolean {
    const { evaluation, tally } = estimate;
    const most = this.moves === undefined ? MOST_HELD.exact : MOST_HELD.noisy;
    if (this.held && this.held.length >= most + this.working.points.length) this.#dropHeld();
    // The candidate is named, since a reader of a file may give it as a getter.
    this.held?.push({
      ...estimate,
      evaluation: limitSize({ ...evaluation, candidate: evaluation.candidate }),
    });
    return offerTo(this.working, this.#goal, estimate, tally.costs);
  }

  /** Hears that a repeat has failed or moved a mean. */
  noteMove(): void {
    if (!this.held) return;
    this.moves = (this.moves ?? 0) + 1;
    // Building it costs as much as offering every candidate, so it waits for more repeats.
    if (this.moves < this.held.length / 32) return;
    this.moves = 0;
    this.working = this.#build(0);
  }

  /** The front after allowing for luck as `Leaders` does, less any member that another's means dominate. */
  read(): Front {
    if (this.moves === undefined) return this.working;
    const front = createFront(this.#goal);
    for (const { ranked } of this.#build(this.#noise.isKnown ? this.#leaders.luck : 0).points) {
      front.offer(costsOf(this.#goal, ranked), () => ranked);
    }
    return front;
  }

  #build(luck: number): Front {
    const front = createFront(this.#goal);
    const held = this.held ?? [];
    const reliable = held.filter(({ tally }) => this.#leaders.trust(tally) !== UNRELIABLE);
    for (const estimate of reliable.length > 0 ? reliable : held) {
      const { costs, count } = estimate.tally;
      const margin = (k: number): number =>
        (luck * (this.#noise.deviations[k] ?? 0)) / Math.sqrt(count);
      const bounds = costs.map((cost, k) => cost + margin(k));
      offerTo(front, this.#goal, estimate, bounds);
    }
    return front;
  }

  #dropHeld(): void {
    if (this.moves === undefined) {
      this.held = undefined;
      return;
    }
    const usable = (this.held as Estimate[]).filter(
      ({ tally }) => tally.violation === 0 && tally.costs.every(Number.isFinite),
    );
    const ranks = nonDominatedRanks(usable.map(({ tally }) => tally.costs));
    const best = [...usable.keys()].sort(
      (a, b) => ranks[a] - ranks[b] || usable[b].tally.count - usable[a].tally.count,
    );
    const size = MOST_HELD.noisy / 2 + this.working.points.length;
    this.held = best.slice(0, size).map((i) => usable[i]);
  }
}

/** The front among the candidates that have run on all of the leader's instances, by their means there. */
export function pairedFront(goal: Goal, paired: PairedLeaders): Front {
  const { leader, rows } = paired;
  const front = createFront(goal);
  for (const row of rows.values()) {
    if (!leader || !paired.coversLeader(row)) continue;
    const { failures, shared, differences } = paired.compare(row);
    if (failures > 0) continue;
    const same = row.finished === leader.finished && shared === leader.finished;
    const costs = same
      ? row.tally.costs
      : differences.map((sum, k) => leader.tally.costs[k] + sum / shared);
    offerTo(front, goal, { ...row, tally: { ...row.tally, costs } }, costs);
  }
  return front;
}
