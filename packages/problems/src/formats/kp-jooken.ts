import { AMOUNT, ANY_NUMBER, SIZE, whole } from "../check-data.ts";
import { type Format, hasShape } from "./format.ts";
import { Scanner } from "./scanner.ts";

/** The number of items, a line `number profit weight` for each, from 0 or from 1, and the capacity. */
export const kpJooken: Format = {
  resembles: (opening) =>
    hasShape(opening, [1, 3, 3]) &&
    ["0 1", "1 2"].includes(`${opening[1][0]} ${opening[2][0]}`) &&
    hasShape(opening, [1], 3),
  read(text) {
    const scanner = new Scanner(text);
    const size = scanner.number("the number of items", SIZE);
    scanner.endLine("the number of items");
    const first = scanner.word === "0" ? 0 : 1;
    const profits: number[] = [];
    const weights = scanner.records(size, "items", () => {
      const due = first + profits.length;
      scanner.number("an item's number", { ...whole(due, due), says: String(due) });
      profits.push(scanner.numberOnLine("a profit", ANY_NUMBER));
      const weight = scanner.numberOnLine("a weight", AMOUNT);
      scanner.endLine("an item");
      return weight;
    });
    const capacity = scanner.number("the capacity", AMOUNT);
    scanner.end("the capacity");
    const labels = profits.map((_, j) => String(first + j));
    return [{ kind: "knapsack", labels, data: { profits, weights, capacity } }];
  },
};
