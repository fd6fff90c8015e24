import { resolve } from "node:path";
import { checkOptions, type Evaluator } from "@pdt-opt/core";
import { LOAD_RULES, type LoadOptions } from "../load-problem.ts";
import { Watchdog } from "../processes/watchdog.ts";
import { POOL_RULES, type PoolOptions, poolSession } from "../worker-pool.ts";
import { ThreadSlot } from "./thread-slot.ts";

/** The options of `threadEvaluator`. */
export interface ThreadOptions extends PoolOptions, LoadOptions {}

/** Between listings of the programs that the threads have started. */
const WATCH_MILLISECONDS = 100;

const RULES = { ...POOL_RULES, ...LOAD_RULES };

/**
 * Runs the `objective` of the problem module at `path` on worker threads, each of which loads the
 * module for itself. A thread that throws, exits or times out costs one evaluation. An objective
 * may be a generator, and then each `yield` is a step.
 */
export function threadEvaluator(path: string, options: ThreadOptions = {}): Evaluator {
  if (typeof path !== "string") throw new TypeError("threadEvaluator: path must name a module");
  checkOptions("threadEvaluator", options, RULES);
  const { workers = 1, timeoutSeconds, retries, alias } = options;
  const module = { path: resolve(path), alias };
  return {
    async open({ checkpointed }) {
      const slots = Array.from({ length: workers }, () => new ThreadSlot(module, timeoutSeconds));
      const session = poolSession(slots, retries, timeoutSeconds === undefined && !checkpointed);
      try {
        await Promise.all(slots.map((slot) => slot.start()));
      } catch (error) {
        await session.close();
        throw error;
      }
      const watchdog = new Watchdog();
      const watch = (): void => watchdog.watch(slots.flatMap((slot) => slot.children));
      const timer = setInterval(watch, WATCH_MILLISECONDS).unref();
      return {
        ...session,
        async close() {
          clearInterval(timer);
          await session.close();
          watchdog.close();
        },
      };
    },
  };
}
