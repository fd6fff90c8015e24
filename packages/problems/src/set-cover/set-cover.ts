import {
  AMOUNT,
  checkFields,
  checkList,
  checkNumber,
  checkNumbers,
  SIZE,
  whole,
} from "../check-data.ts";
import { Problem } from "../problem.ts";
import { safeUpperBound, sumChosen, toUnits } from "../units.ts";
import { coverCounts, createCover } from "./cover.ts";
import { coverRepair } from "./repair.ts";

/** Column j costs `costs[j]`; `rows[i]` lists the columns, from 0, that cover row i. */
export interface SetCoverData {
  readonly costs: ArrayLike<number>;
  readonly rows: readonly ArrayLike<number>[];
}

/** How many rows there are, and how many a solution leaves uncovered. */
export interface SetCoverDetails {
  readonly kind: "setcover";
  readonly rows: number;
  readonly uncoveredRows: number;
}

/** Set cover: choose the columns of least cost that cover every row. */
export function setCover(data: SetCoverData): Problem<SetCoverDetails> {
  checkFields("setCover", data, ["costs", "rows"]);
  checkNumbers("costs", data.costs, AMOUNT);
  const size = data.costs.length;
  checkNumber("the number of columns", size, SIZE);
  checkList("rows", data.rows);
  const column = whole(0, size - 1);
  for (const [i, row] of data.rows.entries()) checkNumbers(`rows[${i}]`, row, column);

  const rows = data.rows.length;
  const costs = toUnits(data.costs);
  const cover = createCover(costs.amounts, data.rows);
  const uncovered = (x: Uint8Array): number =>
    coverCounts(cover, x).reduce((left, count) => (count > 0 ? left - 1 : left), rows);
  return new Problem({
    size,
    direction: "minimize",
    objective: (x) => sumChosen(costs.amounts, x) / costs.scale,
    constraints: (x) => [uncovered(x)],
    ...coverRepair(cover),
    bound: Math.max(0, -safeUpperBound(-cover.bound, costs)) / costs.scale,
    enough: 10 * size,
    details: (x) => ({ kind: "setcover", rows, uncoveredRows: uncovered(x) }),
  });
}
