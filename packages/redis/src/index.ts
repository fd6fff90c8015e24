export { redisEvaluator, type ServeEvaluatorOptions, serveEvaluator } from "./evaluations.ts";
export type { TaskHandler } from "./job-processor.ts";
export type { RedisRunOptions } from "./options.ts";
export { type RunTasksOptions, runTasks, type ServeTasksOptions, serveTasks } from "./tasks.ts";
