import { type CandidateRanking, frontHighlights, hypervolume } from "@pdt-opt/core";
import { costsOf, type Objective } from "./objectives.ts";

type Costs = readonly number[];

/** The largest front that is measured exactly, by the number of objectives: hypervolume gets dearer. */
const MOST_MEMBERS = [1000, 1000, 1000, 1000, 400, 150, 80];

/** The front is noted whenever the evaluations have grown by this factor. A thinned one is dear to read. */
const STAGE_GROWTH = { whole: 1.1, thinned: 1.5 };

/** The reference point lies this share of the front's extent beyond its worst values. */
const MARGIN = 0.1;

/** A measure of a run at some counts of evaluations. */
export interface Curve {
  readonly x: number[];
  readonly y: number[];
}

/** For each objective, the least of `points` and how far they reach above it. */
export function extentOf(points: readonly Costs[]): { least: number[]; range: number[] } {
  const least = points[0].map((_, k) => points.reduce((a, b) => Math.min(a, b[k]), Infinity));
  const range = least.map((low, k) => points.reduce((a, b) => Math.max(a, b[k] - low), 0));
  return { least, range };
}

/** The front of a ranking, as a run went. */
export class FrontHistory {
  /** Whether every stage holds its whole front. */
  exact = true;
  readonly #stages: { readonly evaluations: number; readonly points: Costs[] }[] = [];
  #growth = STAGE_GROWTH.whole;
  readonly #ranking: CandidateRanking;
  readonly #objectives: readonly Objective[];

  constructor(ranking: CandidateRanking, objectives: readonly Objective[]) {
    this.#ranking = ranking;
    this.#objectives = objectives;
  }

  /** Call it after each evaluation, with their count. */
  advance(evaluations: number): void {
    if (evaluations < this.#growth * (this.#stages.at(-1)?.evaluations ?? 0)) return;
    this.#stages.push({ evaluations, points: this.#points() });
  }

  /** Hypervolume up to `evaluations`, as a share of the box that holds `front` with a margin. */
  curve(evaluations: number, front: readonly Costs[]): Curve {
    const { least, range } = extentOf(front);
    const reference = least.map(() => 1);
    const scaled = (costs: Costs): number[] =>
      costs.map((cost, k) => (cost - least[k]) / ((1 + MARGIN) * (range[k] || 1)));
    const last = { evaluations, points: this.#points() };
    const stages = [...this.#stages.filter((stage) => stage.evaluations < evaluations), last];
    // A front that was thinned may measure less than an earlier one, but the true one never does.
    let most = 0;
    const y = stages.map(({ points }) => {
      most = Math.max(this.exact ? 0 : most, hypervolume(points.map(scaled), reference));
      return most;
    });
    return { x: stages.map((stage) => stage.evaluations), y };
  }

  #points(): Costs[] {
    const result = this.#ranking.result();
    if (!result || !("front" in result)) return [];
    const most = MOST_MEMBERS[Math.min(this.#objectives.length, MOST_MEMBERS.length - 1)];
    const tooMany = result.front.length > most;
    if (result.thinned) this.#growth = STAGE_GROWTH.thinned;
    if (tooMany || result.thinned) this.exact = false;
    const members = tooMany
      ? frontHighlights(result, most).map(({ member }) => member)
      : result.front;
    return members
      .map((member) => costsOf(this.#objectives, member))
      .filter((costs) => costs.every(Number.isFinite));
  }
}
