import {
  AMOUNT,
  checkFields,
  checkList,
  checkNumber,
  checkNumbers,
  MAX_VARIABLES,
  type Rule,
  whole,
} from "../check-data.ts";
import { Problem } from "../problem.ts";
import { toUnits } from "../units.ts";
import { createFormula, satisfies } from "./formula.ts";
import { formulaRepair } from "./repair.ts";

/** A clause lists literals as DIMACS does: v says that bit v − 1 is 1, and −v that it is 0. */
export interface MaxSatData {
  readonly variables: number;
  /** The clauses that must hold. */
  readonly hard?: readonly ArrayLike<number>[];
  /** The clauses that should. */
  readonly soft?: readonly ArrayLike<number>[];
  /** One for each soft clause. Default 1. */
  readonly weights?: ArrayLike<number>;
}

/** How many variables and clauses there are, and how many clauses a solution leaves unsatisfied. */
export interface MaxSatDetails {
  readonly kind: "maxsat";
  readonly variables: number;
  readonly hard: number;
  readonly soft: number;
  readonly unsatisfiedHard: number;
  readonly unsatisfiedSoft: number;
}

function checkClauses(name: string, clauses: readonly ArrayLike<number>[], size: number): void {
  const literal: Rule = {
    says: `a variable from 1 to ${size}, or its negative`,
    test: (value) => Number.isInteger(value) && value !== 0 && Math.abs(value) <= size,
  };
  checkList(name, clauses);
  for (const [c, clause] of clauses.entries()) checkNumbers(`${name}[${c}]`, clause, literal);
}

function countUnsatisfied(clauses: readonly ArrayLike<number>[], x: Uint8Array): number {
  const holds = (literal: number): boolean => x[Math.abs(literal) - 1] === (literal > 0 ? 1 : 0);
  return clauses.filter((clause) => !Array.prototype.some.call(clause, holds)).length;
}

/** Weighted partial MaxSAT: satisfy every hard clause, and leave the least soft weight unsatisfied. */
export function maxSat(data: MaxSatData): Problem<MaxSatDetails> {
  checkFields("maxSat", data, ["variables", "hard", "soft", "weights"]);
  const { variables, hard = [], soft = [] } = data;
  checkNumber("variables", variables, whole(0, MAX_VARIABLES));
  checkClauses("hard", hard, variables);
  checkClauses("soft", soft, variables);
  // A space has at least one bit. Where the formula has none, that bit is kept at 0.
  const size = Math.max(1, variables);
  const weights = data.weights ?? soft.map(() => 1);
  checkNumbers("weights", weights, AMOUNT, soft.length);

  const { amounts, scale } = toUnits(weights);
  const formula = createFormula(size, hard, soft, amounts);
  const { clauses, hardCount, costs } = formula;
  const emptyHard = hard.filter((clause) => clause.length === 0).length;
  const emptyCost = amounts.reduce((sum, cost, c) => (soft[c].length === 0 ? sum + cost : sum), 0);
  const constraints = (x: Uint8Array): number[] => {
    let broken = emptyHard;
    for (let c = 0; c < hardCount; c++) if (!satisfies(clauses, c, x)) broken++;
    return [broken];
  };
  return new Problem({
    size,
    direction: "minimize",
    objective(x) {
      let sum = emptyCost;
      for (let c = hardCount; c < costs.length; c++) if (!satisfies(clauses, c, x)) sum += costs[c];
      return sum / scale;
    },
    constraints: hard.length > 0 ? constraints : undefined,
    ...formulaRepair(formula),
    ...(variables === 0 && { repair: (x) => void x.fill(0) }),
    bound: emptyCost / scale,
    enough: 10 * size,
    details: (x) => ({
      kind: "maxsat",
      variables,
      hard: hard.length,
      soft: soft.length,
      unsatisfiedHard: countUnsatisfied(hard, x),
      unsatisfiedSoft: countUnsatisfied(soft, x),
    }),
  });
}
