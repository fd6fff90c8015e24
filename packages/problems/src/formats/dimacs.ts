import { MAX_VARIABLES, whole } from "../check-data.ts";
import type { Instance } from "../instance.ts";
import type { Format } from "./format.ts";
import { Scanner } from "./scanner.ts";

const COMMENT = /^c(?!nf$)/;
const COUNT = whole(0);
/** The MaxSAT Evaluation's files state their number of clauses in a comment. */
const STATED_CLAUSES = /^c[ \t]+"ncls":[ \t]*(\d+)/m;

/** Collects weighted clauses from a scanner. */
class Clauses {
  readonly hard: number[][] = [];
  readonly soft: number[][] = [];
  readonly weights: number[] = [];
  largestVariable = 0;
  #total = 0;
  readonly #scanner: Scanner;
  readonly #literal: ReturnType<typeof whole>;

  constructor(scanner: Scanner, variables: number) {
    this.#scanner = scanner;
    this.#literal = whole(-variables, variables);
  }

  /** Reads literals up to a 0, all from the present line if `oneLine`. */
  read(weight: number | "hard", oneLine = false): void {
    const scanner = this.#scanner;
    const literals: number[] = [];
    for (;;) {
      if (scanner.ended || (oneLine && scanner.startsLine)) {
        scanner.fail("the clause does not end with 0; is the file cut short?");
      }
      const literal = scanner.number("a literal", this.#literal);
      if (literal === 0) break;
      literals.push(literal);
      this.largestVariable = Math.max(this.largestVariable, Math.abs(literal));
    }
    (weight === "hard" ? this.hard : this.soft).push(literals);
    if (weight === "hard") return;
    this.weights.push(weight);
    this.#total += weight;
    if (this.#total > Number.MAX_SAFE_INTEGER) {
      scanner.fail("the soft weights add up to 2^53 or more, which cannot be counted exactly");
    }
  }

  instances(variables: number): Instance[] {
    const { hard, soft, weights } = this;
    return [{ kind: "maxsat", data: { variables, hard, soft, weights } }];
  }
}

function withHeader(type: "cnf" | "wcnf"): Format {
  const header = new RegExp(`^[ \\t]*p[ \\t]+${type}\\b`, "m");
  return {
    resembles: (_, text) => header.test(text),
    read(text) {
      const scanner = new Scanner(text, COMMENT);
      if (scanner.take() !== "p" || scanner.take() !== type) {
        scanner.fail(`expected the header "p ${type} VARIABLES CLAUSES"`);
      }
      const variables = scanner.numberOnLine("the number of variables", whole(0, MAX_VARIABLES));
      const count = scanner.numberOnLine("the number of clauses", COUNT);
      const hasTop = type === "wcnf" && !scanner.startsLine;
      const top = hasTop ? scanner.number("the weight of a hard clause", whole(1)) : Infinity;
      scanner.endLine("the header");
      const clauses = new Clauses(scanner, variables);
      scanner.records(count, "clauses", () => {
        if (scanner.word === "%") scanner.fail(`fewer than the header's ${count} clauses end here`);
        const weight = type === "cnf" ? 1 : scanner.number("a clause's weight", COUNT);
        clauses.read(weight >= top ? "hard" : weight);
      });
      // SATLIB's files close with a line "%" and a line "0".
      for (const closing of ["%", "0"]) if (scanner.word === closing) scanner.take();
      scanner.end(`the ${count} clauses of the header`);
      return clauses.instances(variables);
    },
  };
}

/** `p cnf variables clauses`, then clauses that end with 0. Each is soft, with weight 1. */
export const dimacsCnf: Format = withHeader("cnf");

/** `p wcnf variables clauses top`; each clause starts with its weight, and is hard from `top` up. */
export const wcnfOld: Format = withHeader("wcnf");

/** No header; each line is a clause that starts with its weight, or with `h` if it is hard. */
export const wcnf2022: Format = {
  resembles: (opening) =>
    opening.some(([first]) => first === "h" || first === "c") ||
    opening.slice(0, 2).every((line) => line.length > 2 && line.at(-1) === "0"),
  // With no variable, only a comment or a hard clause tells it from other files.
  plausible: ([{ kind, data }], text) =>
    (kind === "maxsat" && data.variables > 0) || /^[ \t\uFEFF]*[ch](?![\w,;])/m.test(text),
  read(text) {
    const scanner = new Scanner(text, COMMENT);
    const clauses = new Clauses(scanner, MAX_VARIABLES);
    let count = 0;
    for (; !scanner.ended; count++) {
      const word = scanner.take();
      clauses.read(word === "h" ? "hard" : scanner.parse(word, "a clause's weight", COUNT), true);
      scanner.endLine("a clause's closing 0");
    }
    const stated = Number(STATED_CLAUSES.exec(text)?.[1] ?? 0);
    if (count < stated) {
      scanner.fail(
        `the file ends after ${count} clauses, but its "ncls" comment says ${stated}; is it cut short?`,
      );
    }
    return clauses.instances(clauses.largestVariable);
  },
};
