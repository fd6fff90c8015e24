import { Random } from "@pdt-opt/core";
import type { Definition } from "../problem.ts";
import type { Formula } from "./formula.ts";
import { satSearch } from "./sat-search.ts";
import { HARD_ONLY, STYLES } from "./styles.ts";
import { clauseWeighting } from "./weighting.ts";

// Tuned on SATLIB and on clique, auction and package-upgrade formulas.
const WORK_PER_ENTRY = 300;
const MAX_WORK = 1.2e7;
/** Beyond so many entries a formula leaves the processor's cache, and each visit slows. */
const CACHED_ENTRIES = 30_000;
/** How often the SAT solver gets a candidate that one-flip search could improve too. */
const SOLVER_SHARE = 0.25;
/** The SAT solver forgets its clauses after each repair, so it first gets the work of this many. */
const START_REPAIRS = 10;

function firstSolutions(formula: Formula, work: number): Uint8Array[] | undefined {
  const x = new Uint8Array(formula.variables);
  const search = satSearch(formula, { untilFeasible: work, afterwards: 0 });
  return search(x, false, { random: new Random(1), shouldStop: () => false }) ? [x] : undefined;
}

/**
 * One-flip search with clause weights. Where that cannot satisfy the hard clauses, and now and then
 * where it can, a SAT solver searches instead.
 */
export function formulaRepair(
  formula: Formula,
): Pick<Definition<unknown>, "repair" | "initial" | "nanoseconds"> {
  const entries = formula.clauses.index.length;
  const slowness = Math.max(1, Math.sqrt(entries / CACHED_ENTRIES));
  const work = Math.max(4 * entries, Math.min(MAX_WORK / slowness, WORK_PER_ENTRY * entries));
  const byFlips = clauseWeighting(formula, work);
  const hasHard = formula.hardCount > 0;
  const bySolver = hasHard && satSearch(formula, { untilFeasible: work, afterwards: work });
  return {
    repair(x, context) {
      const { random } = context;
      if (bySolver) {
        const feasible = byFlips(x, HARD_ONLY, context);
        if (!feasible || random.float() < SOLVER_SHARE) {
          bySolver(x, feasible, context);
          return;
        }
      }
      byFlips(x, STYLES[random.below(STYLES.length)], context);
    },
    initial: hasHard ? firstSolutions(formula, START_REPAIRS * work) : undefined,
    nanoseconds: (hasHard ? 10 : 8) * slowness * work,
  };
}
