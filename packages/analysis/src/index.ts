export type { RunAnalysis } from "./run-analysis.ts";
export { createRunLog, type RunLog } from "./run-log.ts";
