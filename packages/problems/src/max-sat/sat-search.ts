import type { RepairContext } from "@pdt-opt/core";
import { Cdcl } from "./cdcl.ts";
import { type Formula, satisfies } from "./formula.ts";

/** Edits `x`, which is `feasible` or not, and says whether it is so now. */
type SatSearch = (x: Uint8Array, feasible: boolean, context: RepairContext) => boolean;

/** The entries that a search may visit. */
interface Work {
  readonly untilFeasible: number;
  readonly afterwards: number;
}

/** An assignment's soft clauses, the costliest first. */
interface Standing {
  readonly cost: number;
  /** A true literal of each that holds. */
  readonly kept: number[];
  readonly broken: number[];
}

/**
 * Local search whose every step is a call of a SAT solver, in the manner of Nadel's Polosat (2020):
 * ask for one broken soft clause, then for those that hold, then for the rest, and keep the answer
 * unless it costs more. A step may flip thousands of bits, and never breaks a hard clause.
 */
export function satSearch(formula: Formula, work: Work): SatSearch {
  const { clauses, hardCount, costs } = formula;
  const { start, index, value } = clauses;
  const solver = new Cdcl(formula);
  const softEntries = index.length - start[hardCount];
  const literalAt = (k: number): number => 2 * index[k] + value[k];

  function standingOf(x: Uint8Array, order: readonly number[]): Standing {
    const kept: number[] = [];
    const broken: number[] = [];
    let cost = 0;
    for (const c of order) {
      if (satisfies(clauses, c, x)) {
        let k = start[c];
        while (x[index[k]] !== value[k]) k++;
        kept.push(literalAt(k));
      } else {
        broken.push(c);
        cost += costs[c];
      }
    }
    return { cost, kept, broken };
  }

  return (x, feasible, { random, shouldStop }) => {
    const soft = random.shuffle([...costs.keys()].slice(hardCount));
    const order = soft.sort((a, b) => costs[b] - costs[a]);
    const anyLiteral = (c: number): number =>
      literalAt(start[c] + random.below(start[c + 1] - start[c]));
    const trial = new Uint8Array(x.length);
    let best = feasible ? standingOf(x, order) : undefined;
    let wishes = order.map(anyLiteral);
    solver.reset();
    for (let limit = work.afterwards; ; limit -= x.length + 2 * softEntries) {
      trial.set(x);
      if (!solver.solve(trial, wishes, best ? limit : work.untilFeasible, shouldStop)) break;
      const standing = standingOf(trial, order);
      if (!best || standing.cost <= best.cost) {
        best = standing;
        x.set(trial);
      }
      if (best.broken.length === 0 || limit <= 0) break;
      const wanted = best.broken.map(anyLiteral);
      wishes = [wanted[random.below(wanted.length)]].concat(best.kept, wanted);
    }
    return best !== undefined;
  };
}
