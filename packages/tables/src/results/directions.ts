import { type Column, cellLabel, type Table } from "../table.ts";
import { quote } from "../wording.ts";
import type { Observations, ResultsOptions } from "./results.ts";

/** Whether each problem is maximised, in the order in which `problemOfRow` first names them. */
function readDirections(table: Table, column: Column, problemOfRow: string[]): boolean[] {
  const first = new Map<string, { row: number; higher: boolean }>();
  for (const [row, cell] of column.cells.entries()) {
    const place = (): string => `${cellLabel(table, column, row)}: ${quote(cell)}`;
    if (!/^(?:min|max)(?:imi[sz]e)?$/i.test(cell)) {
      throw new SyntaxError(`${place()} is neither "minimize" nor "maximize"`);
    }
    const higher = /^max/i.test(cell);
    const earlier = first.get(problemOfRow[row]) ?? { row, higher };
    if (earlier.higher !== higher) {
      throw new SyntaxError(
        `${place()} contradicts row ${table.rowNumbers[earlier.row]}, which has the same problem`,
      );
    }
    first.set(problemOfRow[row], earlier);
  }
  return Array.from(first.values(), ({ higher }) => higher);
}

/** Whether each of `problems` is maximised, if the table or an option says. */
export function statedDirections(
  { table, direction, problemOfRow }: Observations,
  problems: string[],
  { maximize, minimize }: ResultsOptions,
): boolean[] | undefined {
  if (maximize && minimize) {
    throw new RangeError("the maximize option and the minimize option contradict each other");
  }
  const asked = maximize || minimize ? Boolean(maximize) : undefined;
  if (!direction) return asked === undefined ? undefined : problems.map(() => asked);
  const stated = readDirections(table, direction, problemOfRow);
  const against = problems.find((_, i) => asked !== undefined && stated[i] !== asked);
  if (against === undefined) return stated;
  const [option, verb] = asked
    ? ["the maximize option", "minimises"]
    : ["the minimize option", "maximises"];
  throw new RangeError(
    `${option} contradicts the direction column, which ${verb} ${quote(against)}: leave it out`,
  );
}
