import { AMOUNT, SIZE, whole } from "../check-data.ts";
import { type Format, hasShape } from "./format.ts";
import { Scanner } from "./scanner.ts";

/** `rows columns`, then a line for each column: its cost, a count, and the rows that it covers. */
export const orlibRail: Format = {
  resembles: (opening) =>
    hasShape(opening, [2]) &&
    new Set(opening.slice(1).map((line) => line.length)).size > 1 &&
    opening.slice(1, -1).every((line) => line.length > 2 && line.length === 2 + Number(line[1])),
  read(text) {
    const scanner = new Scanner(text);
    const count = scanner.number("the number of rows", SIZE);
    const size = scanner.numberOnLine("the number of columns", SIZE);
    scanner.endLine("the number of columns");
    const row = whole(1, count);
    const covering = new Map<number, number[]>();
    let column = 0;
    const costs = scanner.records(size, "columns", () => {
      const cost = scanner.number("a cost", AMOUNT);
      const length = scanner.numberOnLine("the number of rows that a column covers", row);
      for (const i of scanner.numbers(length, "a row", row)) {
        if (!covering.has(i)) covering.set(i, []);
        covering.get(i)?.push(column);
      }
      scanner.endLine("a column's rows");
      column++;
      return cost;
    });
    scanner.end(`the ${size} columns of the header`);
    const rows = Array.from(
      { length: count },
      (_, i) => covering.get(i + 1) ?? scanner.fail(`no column covers row ${i + 1}`),
    );
    return [{ kind: "setcover", data: { costs, rows } }];
  },
};
