/** A row of the file that is not blank. */
export interface FileRow {
  /** Counted from 1 as a spreadsheet does, blank rows included. */
  number: number;
  cells: string[];
}
