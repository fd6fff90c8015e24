import { checkOptions, optionRules } from "@pdt-opt/core";
import { Dispatcher } from "./dispatcher.ts";
import type { TaskHandler } from "./job-processor.ts";
import {
  type RedisRunOptions,
  type RedisWorkerOptions,
  RUN_RULES,
  runSettings,
  WORKER_RULES,
  workerSettings,
} from "./options.ts";
import { serve } from "./serve.ts";

/** No space's JSON is this. */
const KIND = "tasks";

/** The options of `runTasks`. */
export interface RunTasksOptions extends RedisRunOptions {
  /** Hears each task's result once, in any order. */
  readonly onResult: (index: number, result: unknown) => void;
  /** Withdraws the tasks that are not done. */
  readonly signal?: AbortSignal;
}

/** Has the workers of `serveTasks` do `tasks`, which are JSON data. Each may be done more than once. */
export async function runTasks(
  url: string,
  tasks: readonly unknown[],
  options: RunTasksOptions,
): Promise<void> {
  const rules = { ...RUN_RULES, onResult: optionRules.function, signal: WORKER_RULES.signal };
  checkOptions("runTasks", options, rules);
  if (!Array.isArray(tasks)) throw new TypeError("runTasks: tasks must be a list");
  const { onResult, signal } = options;
  if (!onResult) throw new TypeError("runTasks: onResult is required");
  const dispatcher = await Dispatcher.open({ ...runSettings(url, options), kind: KIND });
  let stop = (): void => {};
  try {
    await new Promise<void>((resolve, reject) => {
      stop = resolve;
      signal?.addEventListener("abort", stop);
      dispatcher.dispatch(tasks, { report: onResult, signal }).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener("abort", stop);
    await dispatcher.close();
  }
}

/** The options of `serveTasks`. */
export interface ServeTasksOptions extends RedisWorkerOptions {
  /** Called once for each task that may run at once, and again after one was withdrawn. */
  readonly open: () => TaskHandler | Promise<TaskHandler>;
}

/** Does the tasks of `runTasks` until `signal` fires, and returns how many. Check each one. */
export async function serveTasks(url: string, options: ServeTasksOptions): Promise<number> {
  checkOptions("serveTasks", options, { ...WORKER_RULES, open: optionRules.function });
  if (!options.open) throw new TypeError("serveTasks: open is required");
  return serve({ ...workerSettings(url, KIND, options), open: options.open });
}
