import { ANY_NUMBER, SIZE, whole } from "../check-data.ts";
import { type Format, hasShape } from "./format.ts";
import { Scanner } from "./scanner.ts";

/** `vertices edges`, then a line `from to weight` for each edge. */
export const rudy: Format = {
  resembles: (opening) => opening.length > 1 && hasShape(opening, [2], 3),
  read(text) {
    const scanner = new Scanner(text);
    const vertices = scanner.number("the number of vertices", SIZE);
    const count = scanner.numberOnLine("the number of edges", whole(0));
    scanner.endLine("the number of edges");
    const vertex = whole(1, vertices);
    const edges = scanner.records(count, "edges", (): [number, number, number] => {
      const from = scanner.number("a vertex", vertex);
      const to = scanner.numberOnLine("a vertex", vertex);
      const weight = scanner.numberOnLine("an edge's weight", ANY_NUMBER);
      // A QUBO differs from a graph only by its diagonal.
      if (from === to) {
        scanner.fail(
          `an edge joins vertex ${from} to itself; if this is a QUBO, set the format option to qubo-sparse`,
        );
      }
      scanner.endLine("an edge");
      return [from - 1, to - 1, weight];
    });
    scanner.end(`the ${count} edges of the header`);
    return [{ kind: "maxcut", data: { vertices, edges } }];
  },
};
