import type { Direction, Result } from "@pdt-opt/core";
import type { FormatName, Solution } from "@pdt-opt/problems";
import { counted, formatCount, formatNumber, formatRows, runRows } from "../../format-result.ts";
import { paint, printable } from "../../output.ts";

/** What `--json` prints: the run's result, and what it means for the file. */
export interface Answer extends Result<Uint8Array> {
  readonly format: FormatName;
  readonly instance: number;
  readonly instances: number;
  readonly name?: string;
  readonly direction: Direction;
  readonly bound: number;
  readonly optimal: boolean;
  /** Its `chosen` counts from 1. `labels` has the same by the file's own names or numbers, if any. */
  readonly solution: Solution & { readonly labels?: string[] };
}

type Row = [label: string, text: string];

/** A family's own words for its size, its value and its solution. */
interface Wording {
  readonly problem: string;
  readonly value: string;
  readonly rows: Row[];
}

const outOf = (part: number, all: number): string => `${formatCount(part)} of ${formatCount(all)}`;

/** Names may hold spaces, so they stand between commas. */
function listChosen(
  { chosen, labels = chosen.map(String) }: Answer["solution"],
  size: number,
): string {
  if (labels.length === 0) return "none";
  const gap = labels.every((label) => /^\d+$/.test(label)) ? " " : ", ";
  return `${labels.map(printable).join(gap)} (${outOf(labels.length, size)})`;
}

function wordingOf({ solution, best, direction }: Answer): Wording {
  const size = best.length;
  const chosen = listChosen(solution, size);
  switch (solution.kind) {
    case "knapsack": {
      const { loads, capacities } = solution;
      const used = loads.map(
        (load, i) => `${formatNumber(load)} of ${formatNumber(capacities[i])}`,
      );
      return {
        problem: `knapsack, ${counted(size, "item")}, ${counted(loads.length, "constraint")}`,
        value: "total profit",
        rows: [
          ["Items", chosen],
          ["Weight", used.join(", ")],
        ],
      };
    }
    case "maxcut":
      return {
        problem: `Max-Cut, ${counted(size, "vertex", "vertices")}, ${counted(solution.edges, "edge")}`,
        value: "weight of the cut",
        rows: [
          ["One side", chosen],
          ["Edges cut", outOf(solution.cutEdges, solution.edges)],
        ],
      };
    case "qubo":
      return {
        problem: `QUBO, ${counted(size, "variable")}`,
        value: `xᵀQx, ${direction === "maximize" ? "maximised" : "minimised"}`,
        rows: [["Set to 1", chosen]],
      };
    case "setcover":
      return {
        problem: `set cover, ${counted(solution.rows, "row")}, ${counted(size, "column")}`,
        value: "total cost",
        rows: [
          ["Columns", chosen],
          ["Rows covered", outOf(solution.rows - solution.uncoveredRows, solution.rows)],
        ],
      };
    case "maxsat": {
      const { variables, hard, soft, unsatisfiedHard, unsatisfiedSoft } = solution;
      const literals = Array.from(best.subarray(0, variables), (bit, i) => (bit ? i + 1 : -i - 1));
      const satisfied = [`${outOf(soft - unsatisfiedSoft, soft)} soft clauses`];
      if (hard > 0) satisfied.push(`${outOf(hard - unsatisfiedHard, hard)} hard clauses`);
      return {
        problem: `MaxSAT, ${counted(variables, "variable")}, ${counted(hard + soft, "clause")}`,
        value: "unsatisfied weight",
        rows: [
          ["Assignment", literals.join(" ") || "none"],
          ["Satisfied", satisfied.join(", ")],
        ],
      };
    }
  }
}

/** The value comes after the solution, which may be long, so that it stays on the screen. */
export function formatAnswer(answer: Answer): string {
  const { format, instance, instances, name, value, feasible, bound, optimal } = answer;
  const wording = wordingOf(answer);
  const title = name === undefined ? "" : `, ${printable(name)}`;
  const place: Row[] = instances > 1 ? [["Instance", `${outOf(instance, instances)}${title}`]] : [];
  return formatRows([
    ["Problem", `${wording.problem} (${format})`],
    ...place,
    ...wording.rows,
    ["Value", `${paint("bold", formatNumber(value))} (${wording.value})`],
    ["Feasible", feasible ? "yes" : "no"],
    ["Optimal", optimal ? "yes, proven" : `not proven; the bound is ${formatNumber(bound)}`],
    ...runRows(answer),
  ]);
}
