import type { Instance } from "../instance.ts";

/** The start of a file: its first lines that are not blank, split into words. */
export type Opening = readonly (readonly string[])[];

/** One way to read a file. */
export interface Format {
  /** Whether a file that no format can read was probably meant as this one. */
  resembles(opening: Opening, text: string): boolean;
  /** Whether a file that it can read is likely to be of this format. By default it is. */
  plausible?(instances: Instance[], text: string): boolean;
  /** Reads the whole text, or throws a SyntaxError that names a line. */
  read(text: string): Instance[];
}

/** Whether a file starts with a number, its first lines have so many words, and most others `rest`. */
export function hasShape(opening: Opening, first: readonly number[], rest?: number): boolean {
  if (!/^[-+.\d]/.test(opening[0][0])) return false;
  if (!first.every((words, i) => opening[i]?.length === words)) return false;
  const later = opening.slice(first.length);
  return !rest || 2 * later.filter((line) => line.length === rest).length >= later.length;
}
