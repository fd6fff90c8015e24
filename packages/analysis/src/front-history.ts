import { type Evaluation, hypervolume } from "@pdt-opt/core";

type Costs = readonly number[];

/** The largest front that is followed exactly, by the number of objectives: hypervolume gets dearer. */
const MOST_MEMBERS = [1000, 1000, 1000, 1000, 400, 150, 80];

/** A front that had to be thinned is kept smaller, since every evaluation is compared with it. */
const MOST_THINNED = 250;

/** The front is noted whenever the evaluations have grown by this factor. */
const STAGE_GROWTH = 1.1;

/** The reference point lies this share of the front's extent beyond its worst values. */
const MARGIN = 0.1;

/** A measure of a run at some counts of evaluations. */
export interface Curve {
  readonly x: number[];
  readonly y: number[];
}

interface Member {
  readonly costs: Costs;
  readonly evaluation: Evaluation<unknown>;
}

/** For each objective, the least of `points` and how far they reach above it. */
export function extentOf(points: readonly Costs[]): { least: number[]; range: number[] } {
  const least = points[0].map((_, k) => points.reduce((a, b) => Math.min(a, b[k]), Infinity));
  const range = least.map((low, k) => points.reduce((a, b) => Math.max(a, b[k] - low), 0));
  return { least, range };
}

function covers(a: Costs, b: Costs, slack: Costs): boolean {
  for (let k = 0; k < a.length; k++) if (a[k] > b[k] + slack[k]) return false;
  return true;
}

/**
 * The front as a run went, in bounded memory. Once it is too large, a point is left out if a member
 * is nearly as good: ε-dominance (Laumanns et al., 2002).
 */
export class FrontHistory {
  /** Whether no point has been left out so. */
  exact = true;
  #members: Member[] = [];
  readonly #stages: { readonly evaluations: number; readonly points: Costs[] }[] = [];
  readonly #none: Costs;
  #slack: Costs;

  constructor(objectives: number) {
    this.#none = this.#slack = new Array<number>(objectives).fill(0);
  }

  get members(): Evaluation<unknown>[] {
    return this.#members.map(({ evaluation }) => evaluation);
  }

  /** Takes a feasible evaluation with finite costs. */
  offer(evaluation: Evaluation<unknown>, costs: Costs): void {
    this.#insert({ evaluation, costs });
    const limit = MOST_MEMBERS[Math.min(costs.length, MOST_MEMBERS.length - 1)];
    const most = Math.min(limit, MOST_THINNED);
    if (this.#members.length <= (this.exact ? limit : most)) return;
    this.exact = false;
    const all = this.#members;
    const { range } = extentOf(all.map((member) => member.costs));
    for (let share = 0.25 / most; this.#members.length > 0.7 * most; share *= 1.5) {
      this.#slack = range.map((each) => share * each);
      this.#members = [];
      for (const member of all) this.#insert(member);
    }
  }

  /** Call it after each evaluation, with their count. */
  advance(evaluations: number): void {
    if (evaluations < STAGE_GROWTH * (this.#stages.at(-1)?.evaluations ?? 0)) return;
    this.#stages.push({ evaluations, points: this.#members.map(({ costs }) => costs) });
    // The slack was set by the front's extent, which may have shrunk since.
    this.#slack = this.#none;
  }

  /** Hypervolume up to `evaluations`, as a share of the box that holds `front` with a margin. */
  curve(evaluations: number, front: readonly Costs[]): Curve {
    const { least, range } = extentOf(front);
    const reference = least.map(() => 1);
    const scaled = (costs: Costs): number[] =>
      costs.map((cost, k) => (cost - least[k]) / ((1 + MARGIN) * (range[k] || 1)));
    const last = { evaluations, points: this.#members.map(({ costs }) => costs) };
    const stages = [...this.#stages.filter((stage) => stage.evaluations < evaluations), last];
    // A front that was thinned may measure less than an earlier one, but the true one never does.
    let most = 0;
    const y = stages.map(({ points }) => {
      most = Math.max(most, hypervolume(points.map(scaled), reference));
      return most;
    });
    return { x: stages.map((stage) => stage.evaluations), y };
  }

  #insert(member: Member): void {
    const members = this.#members;
    for (let i = members.length - 1; i >= 0; i--) {
      if (covers(members[i].costs, member.costs, this.#slack)) return;
    }
    this.#members = members.filter(({ costs }) => !covers(member.costs, costs, this.#none));
    this.#members.push(member);
  }
}
