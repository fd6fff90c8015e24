export { earlierResults } from "./earlier-results.ts";
export { writeFront } from "./front-table.ts";
export { readEvaluations } from "./read-evaluations.ts";
export { readSheet, type SheetRow, writeSheet } from "./sheet.ts";
