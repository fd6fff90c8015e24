import { formatFigure } from "../format-figure.ts";

/** A value with its looks. CSV keeps `value`, to every digit; the other formats show `text`. */
export interface StyledCell {
  readonly value: string | number | undefined;
  /** By default, a number to four significant digits. */
  readonly text?: string;
  readonly tone?: "strong" | "muted" | "good" | "bad";
}

/** Undefined is an empty cell. */
export type Cell = StyledCell["value"] | StyledCell;

/** Rows of cells under a header. Every text in it is shown as text, in every format. */
export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export function styled(cell: Cell): StyledCell & { text: string } {
  const { value, text, tone }: StyledCell = typeof cell === "object" ? cell : { value: cell };
  return {
    value,
    tone,
    text: text ?? (typeof value === "number" ? formatFigure(value) : (value ?? "")),
  };
}

/** Whether each column holds figures alone, which are set flush right. Refuses a ragged table. */
export function numericColumns({ header, rows }: Table): boolean[] {
  const ragged = rows.findIndex((row) => row.length !== header.length);
  if (ragged >= 0) {
    throw new RangeError(
      `rows[${ragged}] has ${rows[ragged].length} cells but the header has ${header.length}`,
    );
  }
  return header.map((_, j) => rows.every((row) => typeof styled(row[j]).value !== "string"));
}

/** `values` as cells, with the best in bold unless all tie. */
export function markBest(values: ArrayLike<number>, higherIsBetter = false): StyledCell[] {
  const all = Array.from(values);
  const present = all.filter((value) => !Number.isNaN(value));
  const best = (higherIsBetter ? Math.max : Math.min)(...present);
  const decided = present.some((value) => value !== best);
  return all.map((value) => ({ value, tone: decided && value === best ? "strong" : undefined }));
}
