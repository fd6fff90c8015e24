import { SIZE, whole } from "../check-data.ts";
import type { Format } from "./format.ts";
import { Scanner } from "./scanner.ts";

/** The Fano plane. The only smaller system is one triple, which is more likely an edge. */
const FEWEST_POINTS = 7;

/** Whether each pair of the `points` is in exactly one of `triples`, whose points are all different. */
function isSteinerSystem(points: number, triples: readonly ArrayLike<number>[]): boolean {
  if (points < FEWEST_POINTS || 6 * triples.length !== points * (points - 1)) return false;
  const pairs = new Set<number>();
  for (const triple of triples) {
    const [a, b, c] = Array.from(triple).sort((x, y) => x - y);
    for (const pair of [a * points + b, a * points + c, b * points + c]) pairs.add(pair);
  }
  return pairs.size === 3 * triples.length;
}

/** `columns rows`, then the three columns that cover each row. Every column costs 1. */
export const steinerTriples: Format = {
  // A damaged one looks just like a graph.
  resembles: () => false,
  plausible: ([{ kind, data }]) =>
    kind === "setcover" && isSteinerSystem(data.costs.length, data.rows),
  read(text) {
    const scanner = new Scanner(text);
    const size = scanner.number("the number of columns", SIZE);
    const count = scanner.numberOnLine("the number of triples", whole(1));
    scanner.endLine("the number of triples");
    const column = whole(1, size);
    const rows = scanner.records(count, "triples", () => {
      const triple = [scanner.number("a column", column) - 1];
      while (triple.length < 3) triple.push(scanner.numberOnLine("a column", column) - 1);
      if (new Set(triple).size < 3) scanner.fail("the triple names a column twice");
      scanner.endLine("a triple");
      return triple;
    });
    scanner.end(`the ${count} triples of the header`);
    return [{ kind: "setcover", data: { costs: new Array<number>(size).fill(1), rows } }];
  },
};
