export { type EvaluationsFile, evaluationsFile } from "./evaluations-file.ts";
export { largeTable } from "./large-table.ts";
