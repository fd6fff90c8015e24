import { whole } from "../check-data.ts";
import { type Format, hasShape } from "./format.ts";
import { readTriangle } from "./qubo-sparse.ts";
import { Scanner } from "./scanner.ts";

/** The number of instances; for each `variables entries`, then `i j q` for one triangle of Q. */
export const orlibBqp: Format = {
  resembles: (opening) => hasShape(opening, [1, 2]),
  read(text) {
    const scanner = new Scanner(text);
    const count = scanner.number("the number of instances", whole(1));
    scanner.endLine("the number of instances");
    const instances = scanner.records(count, "instances", () => readTriangle(scanner));
    scanner.end("the last instance");
    return instances;
  },
};
