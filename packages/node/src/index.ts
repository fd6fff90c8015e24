export {
  type CheckpointFile,
  type CheckpointFileOptions,
  checkpointFile,
} from "./checkpoint/checkpoint-file.ts";
export { readCheckpoint } from "./checkpoint/read.ts";
export { type CommandOptions, commandEvaluator } from "./command/command-evaluator.ts";
export { type Fingerprint, fingerprint } from "./fingerprint/fingerprint.ts";
export { traceImports } from "./fingerprint/trace-imports.ts";
export { type LoadOptions, loadModule, loadProblem } from "./load-problem.ts";
export { type ThreadOptions, threadEvaluator } from "./threads/thread-evaluator.ts";
