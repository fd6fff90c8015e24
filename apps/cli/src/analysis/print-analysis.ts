import type { RunAnalysis } from "@pdt-opt/analysis";
import { print, printable } from "../output.ts";

/** Prints a paragraph under a result, unless it is empty. */
export function printSentences(sentences: readonly string[]): void {
  if (sentences.length > 0) print(`\n${sentences.map(printable).join("\n")}`);
}

/** Says how to read the result, and names the variables that mattered most, where that can be told. */
export function printAnalysis({ remarks = [], findings, objectives }: RunAnalysis): void {
  printSentences([...remarks, ...findings.filter((_, k) => !objectives[k].unknown)]);
}
