import { ANY_NUMBER, SIZE, whole } from "../check-data.ts";
import type { Format } from "./format.ts";
import { pairGuard } from "./qubo-sparse.ts";
import { Scanner } from "./scanner.ts";

/** `p qubo topology variables nodes couplers`, then `i j q`. Variables count from 0, and each term once. */
export const qbsolv: Format = {
  resembles: (_, text) => /^[ \t]*p[ \t]+qubo\b/m.test(text),
  read(text) {
    const scanner = new Scanner(text, /^c/i);
    if (scanner.take() !== "p" || scanner.take() !== "qubo" || scanner.startsLine) {
      scanner.fail('expected the header "p qubo TOPOLOGY VARIABLES NODES COUPLERS"');
    }
    scanner.take();
    const variables = scanner.numberOnLine("the number of variables", SIZE);
    const nodes = scanner.numberOnLine("the number of nodes", whole(0));
    const count = nodes + scanner.numberOnLine("the number of couplers", whole(0));
    scanner.endLine("the header");
    const index = whole(0, variables - 1);
    const checkPair = pairGuard(scanner, variables);
    const terms = scanner.records(count, "nodes and couplers", (): [number, number, number] => {
      const i = scanner.number("a variable", index);
      const j = scanner.numberOnLine("a variable", index);
      const weight = scanner.numberOnLine("a weight", ANY_NUMBER);
      scanner.endLine("a weight");
      checkPair(i, j);
      return [i, j, weight];
    });
    scanner.end(`the ${count} nodes and couplers of the header`);
    const labels = Array.from({ length: variables }, (_, i) => String(i));
    return [{ kind: "qubo", labels, data: { variables, terms } }];
  },
};
