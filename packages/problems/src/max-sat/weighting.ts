import type { Random, RepairContext } from "@pdt-opt/core";
import { IndexSet } from "../index-set.ts";
import { Assignment } from "./assignment.ts";
import type { Formula } from "./formula.ts";
import { HARD_ONLY, type Style } from "./styles.ts";

/** The step of a soft clause of mean cost: large, so that all steps can be whole numbers. */
const STEP = 1_024;
const SAMPLES = 15;
const WORK_PER_CLOCK_CHECK = 20_000;
const WORK_PER_FLIP = 20;

/** Leaves in `best` the best assignment seen, and says whether it is feasible. */
type Search = (best: Uint8Array, style: Style, context: RepairContext) => boolean;

/**
 * One-flip local search with clause weights, in the manner of PAWS and SATLike: flip for a gain in
 * weight while one exists; otherwise raise the weights of broken clauses, and now and then lower all
 * that were raised. Soft clauses are raised only while every hard one holds. It visits about `work`
 * entries.
 */
export function clauseWeighting(formula: Formula, work: number): Search {
  const { variables, clauses, hardCount, costs } = formula;
  const meanCost = costs.reduce((sum, cost) => sum + cost, 0) / (costs.length - hardCount);
  const steps = new Float64Array(costs.length);
  const floors = new Float64Array(costs.length);
  const state = new Assignment(formula);
  const { gains, improving, brokenHard, brokenSoft } = state;
  const raised = new IndexSet(costs.length);
  const flippedAt = new Int32Array(variables);
  /** Where the bits may differ from the best so far. */
  const changed = new IndexSet(variables);

  const better = (a: number, b: number): number =>
    gains[b] > gains[a] || (gains[b] === gains[a] && flippedAt[b] < flippedAt[a]) ? b : a;

  const pickImproving = (random: Random): number => {
    const { members, size } = improving;
    const few = size <= SAMPLES;
    let pick = members[few ? 0 : random.below(size)];
    for (let k = Math.min(size, SAMPLES) - 1; k > 0; k--) {
      pick = better(pick, members[few ? k : random.below(size)]);
    }
    return pick;
  };

  const pickMending = ({ members, size }: IndexSet, random: Random): number => {
    const c = members[random.below(size)];
    let pick = clauses.index[clauses.start[c]];
    for (let k = clauses.start[c] + 1; k < clauses.start[c + 1]; k++) {
      pick = better(pick, clauses.index[k]);
    }
    return pick;
  };

  const raise = ({ members, size }: IndexSet, mostSteps: number): void => {
    for (let k = 0; k < size; k++) {
      const c = members[k];
      if (state.weights[c] >= floors[c] + mostSteps * steps[c]) continue;
      state.reweigh(c, steps[c]);
      raised.add(c);
    }
    state.work += size;
  };

  const lower = (): void => {
    for (let k = raised.size - 1; k >= 0; k--) {
      const c = raised.members[k];
      state.reweigh(c, -steps[c]);
      if (state.weights[c] === floors[c]) raised.delete(c);
    }
  };

  const begin = (bits: Uint8Array, style: Style): void => {
    for (let c = 0; c < costs.length; c++) {
      steps[c] = Math.ceil(STEP * (c < hardCount ? style.hardStep : costs[c] / meanCost));
      floors[c] = steps[c] * (c < hardCount ? style.hardFloor : style.softFloor);
    }
    state.reset(bits, floors);
    raised.clear();
    changed.clear();
    flippedAt.fill(0);
  };

  return (best, style, context) => {
    const { random, shouldStop } = context;
    begin(best, style);
    let leastBroken = brokenHard.size;
    let leastCost = state.cost;
    let raises = 0;
    let nextCheck = WORK_PER_CLOCK_CHECK;
    for (let turn = 1; state.work < work; turn++) {
      if (brokenHard.size === 0 && (style === HARD_ONLY || brokenSoft.size === 0)) break;
      state.work += WORK_PER_FLIP;
      if (state.work > nextCheck) {
        if (shouldStop()) break;
        nextCheck = state.work + WORK_PER_CLOCK_CHECK;
      }
      let variable: number;
      if (improving.size > 0) {
        variable = pickImproving(random);
      } else {
        const broken = brokenHard.size > 0 ? brokenHard : brokenSoft;
        raise(broken, broken === brokenHard ? Number.POSITIVE_INFINITY : style.softRise);
        if (++raises >= style.period) {
          raises = 0;
          lower();
        }
        variable = pickMending(broken, random);
        if (gains[variable] < 0 && random.float() >= style.force) continue;
      }
      state.flip(variable);
      flippedAt[variable] = turn;
      changed.add(variable);
      const broken = brokenHard.size;
      if (broken > leastBroken || (broken === leastBroken && state.cost >= leastCost)) continue;
      leastBroken = broken;
      leastCost = state.cost;
      while (changed.size > 0) {
        const v = changed.members[0];
        best[v] = state.bits[v];
        changed.delete(v);
      }
    }
    return leastBroken === 0;
  };
}
