import { checkOptions, type Evaluator, type Outcome, type Space } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
import { Dispatcher } from "./dispatcher.ts";
import type { Handler } from "./job-processor.ts";
import {
  type RedisRunOptions,
  type RedisWorkerOptions,
  RUN_RULES,
  runSettings,
  WORKER_RULES,
  workerSettings,
} from "./options.ts";
import { portableOutcome } from "./portable-outcome.ts";
import { serve } from "./serve.ts";

/** The same text for the same space, whatever the order of its keys. */
function kindOf(space: Space): string {
  return JSON.stringify(space, (_, part: unknown) =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

interface EvaluationTask {
  readonly candidate: unknown;
  readonly number: number | undefined;
  readonly instance?: unknown;
}

interface EvaluationResult {
  readonly outcome: unknown;
  /** As the worker measured it. */
  readonly milliseconds: number;
}

/** Scores candidates on the workers that `serveEvaluator` or `pdt worker` runs, through Redis. */
export function redisEvaluator(url: string, options: RedisRunOptions = {}): Evaluator {
  checkOptions("redisEvaluator", options, RUN_RULES);
  const settings = runSettings(url, options);
  return {
    async open({ space }) {
      const dispatcher = await Dispatcher.open({ ...settings, kind: kindOf(space) });
      let largestBatch = 0;
      let batches = 0;
      let hinted = false;
      return {
        evaluate(candidates, { report, signal, numbers, instances, start }) {
          largestBatch = Math.max(largestBatch, candidates.length);
          if (++batches > 2 && !hinted && largestBatch > 1 && dispatcher.slots > largestBatch) {
            hinted = true;
            settings.notify(
              `Batches of ${largestBatch} leave some of the ${dispatcher.slots} workers idle; raise the batch size.`,
            );
          }
          const tasks = candidates.map(
            (candidate, i): EvaluationTask => ({
              candidate,
              number: numbers?.[i],
              instance: instances?.[i],
            }),
          );
          const receive = (index: number, result: unknown): void => {
            const { outcome, milliseconds }: EvaluationResult = Object(result);
            report(index, outcome as Outcome, milliseconds);
          };
          return dispatcher.dispatch(tasks, { report: receive, signal, start });
        },
        capacity: () =>
          Math.max(1, dispatcher.slots + (largestBatch === 1 ? dispatcher.spares : 0)),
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

  async function open(): Promise<Handler> {
    const session = await evaluator.open({ space });
    const ended = new AbortController();
    return {
      async handle(task, start): Promise<EvaluationResult> {
        const { candidate: sent, number, instance }: EvaluationTask = Object(task);
        let candidate: unknown;
        try {
          const genome = codec.encode(sent);
          candidate = codec.offGrid(sent, genome) ?? codec.decode(genome);
        } catch (error) {
          const outcome = { error: `a worker refused it: ${(error as Error).message}` };
          return { outcome, milliseconds: 0 };
        }
        const began = performance.now();
        let result: EvaluationResult | undefined;
        await session.evaluate([candidate], {
          report(_, outcome, milliseconds = performance.now() - began) {
            result = { outcome: portableOutcome(outcome), milliseconds };
          },
          signal: ended.signal,
          numbers: Number.isSafeInteger(number) ? [number as number] : undefined,
          ...(instance !== undefined && { instances: [instance] }),
          ...(start && { start }),
        });
        const outcome = { error: "the worker's evaluator reported nothing" };
        return result ?? { outcome, milliseconds: performance.now() - began };
      },
      close() {
        ended.abort();
        return session.close?.();
      },
    };
  }

  return serve({ ...workerSettings(url, kindOf(space), options), open });
}
