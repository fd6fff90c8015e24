import { ANY_NUMBER, SIZE, whole } from "../check-data.ts";
import type { Instance } from "../instance.ts";
import { type Format, hasShape } from "./format.ts";
import { Scanner } from "./scanner.ts";

/** Fails when a pair of the `size` variables comes again, in either order. */
export function pairGuard(scanner: Scanner, size: number): (i: number, j: number) => void {
  const pairs = new Set<number>();
  return (i, j) => {
    const pair = Math.min(i, j) * size + Math.max(i, j);
    if (pairs.has(pair)) {
      scanner.fail(`the pair ${i} ${j} is listed twice; give one triangle of the symmetric matrix`);
    }
    pairs.add(pair);
  };
}

/** `variables entries`, then `i j q` for one triangle of a symmetric matrix Q. */
export function readTriangle(scanner: Scanner): Instance {
  const variables = scanner.number("the number of variables", SIZE);
  const count = scanner.numberOnLine("the number of entries", whole(0));
  scanner.endLine("the number of entries");
  const index = whole(1, variables);
  const checkPair = pairGuard(scanner, variables);
  const terms = scanner.records(count, "entries", (): [number, number, number] => {
    const i = scanner.number("a variable", index);
    const j = scanner.numberOnLine("a variable", index);
    const entry = scanner.numberOnLine("an entry's value", ANY_NUMBER);
    scanner.endLine("an entry");
    checkPair(i, j);
    return [i - 1, j - 1, i === j ? entry : 2 * entry];
  });
  return { kind: "qubo", data: { variables, terms } };
}

/** One triangle alone, as Biq Mac and MQLib write it. Only its diagonal tells it from a graph. */
export const quboSparse: Format = {
  resembles: (opening) =>
    hasShape(opening, [2], 3) && opening.slice(1).filter(([i, j]) => i === j).length > 1,
  plausible: ([{ kind, data }]) => kind === "qubo" && data.terms.some(([i, j]) => i === j),
  read(text) {
    const scanner = new Scanner(text);
    const instance = readTriangle(scanner);
    scanner.end("the entries of the header");
    return [instance];
  },
};
