import { checkOptions, type Evaluator, type Outcome, type Space } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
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

/** The same text for the same space, whatever the order of its keys. */
function kindOf(space: Space): string {
  return JSON.stringify(space, (_, part: unknown) =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** Only what a run reads of an outcome, with an error as its message. */
function portable(outcome: unknown): unknown {
  if (typeof outcome !== "object" || outcome === null || Array.isArray(outcome)) return outcome;
  const { value, constraints, error } = outcome as Record<string, unknown>;
  if (error !== undefined) return { error: Object(error).message || error };
  return "error" in outcome && value === undefined
    ? { error: "threw undefined" }
    : { value, constraints };
}

/** Scores candidates on the workers that `serveEvaluator` or `pdt worker` runs, through Redis. */
export function redisEvaluator(url: string, options: RedisRunOptions = {}): Evaluator {
  checkOptions("redisEvaluator", options, RUN_RULES);
  const settings = runSettings(url, options);
  return {
    async open({ space }) {
      const dispatcher = await Dispatcher.open({ ...settings, kind: kindOf(space) });
      let widest = 0;
      let batches = 0;
      let hinted = false;
      return {
        evaluate(candidates, { report, signal }) {
          widest = Math.max(widest, candidates.length);
          if (++batches > 2 && !hinted && dispatcher.workers > widest) {
            hinted = true;
            settings.notify(
              `Batches of ${widest} leave some of the ${dispatcher.workers} workers idle; raise the batch size.`,
            );
          }
          const receive = (index: number, result: unknown): void =>
            report(index, Object(result).outcome as Outcome);
          return dispatcher.dispatch(candidates, receive, signal);
        },
        close: () => dispatcher.close(),
      };
    },
  };
}

/** The options of `serveEvaluator`. */
export interface ServeEvaluatorOptions extends RedisWorkerOptions {
  readonly space: Space;
  /**
   * Opened once for each job that may run at once. It must not block this thread, which renews the
   * locks: `threadEvaluator` and `commandEvaluator` never do.
   */
  readonly evaluator: Evaluator;
}

/**
 * Scores candidates for every run that has this space and problem, until `signal` fires. Returns
 * how many. A candidate outside the space fails without reaching the evaluator.
 */
export async function serveEvaluator(url: string, options: ServeEvaluatorOptions): Promise<number> {
  checkOptions("serveEvaluator", options, {
    ...WORKER_RULES,
    space: ["a space", () => true],
    evaluator: ["an evaluator", (value) => typeof Object(value).open === "function"],
  });
  const { space, evaluator } = options;
  if (!evaluator) throw new TypeError("serveEvaluator: evaluator is required");
  const codec = createCodec(space);

  async function open(): Promise<TaskHandler> {
    const session = await evaluator.open({ space });
    const ended = new AbortController();
    return {
      async handle(task) {
        let candidate: unknown;
        try {
          candidate = codec.decode(codec.encode(task));
        } catch (error) {
          return { outcome: { error: `a worker refused it: ${(error as Error).message}` } };
        }
        let outcome: unknown = { error: "the worker's evaluator reported nothing" };
        const report = (_: number, reported: Outcome): void => {
          outcome = reported;
        };
        await session.evaluate([candidate], { report, signal: ended.signal });
        return { outcome: portable(outcome) };
      },
      close() {
        ended.abort();
        return session.close?.();
      },
    };
  }

  return serve({ ...workerSettings(url, kindOf(space), options), open });
}
