import { type OptionRule, optionRules } from "@pdt-opt/core";
import type { DispatcherSettings } from "./dispatcher.ts";
import type { WorkerSettings } from "./job-processor.ts";
import { queueName } from "./protocol.ts";
import { parseServer } from "./server.ts";

/** The options of the side that hands work out. */
export interface RedisRunOptions {
  /** The name that the workers were given. Default: theirs, if they all have the same one. */
  readonly problem?: string;
  /** How long to wait for a Redis that has gone away. Default 120. */
  readonly outageSeconds?: number;
  /** Hears that the run is waiting, or has lost a worker or Redis. Default `console.warn`. */
  readonly onNotice?: (message: string) => void;
}

/** The options of the side that does the work. */
export interface RedisWorkerOptions {
  /** Names what is computed. Change it whenever the results would change. */
  readonly problem: string;
  /** How many jobs to do at once. Default 1. */
  readonly concurrency?: number;
  /** How long after this worker's death its jobs go to another. Default 10. */
  readonly lockSeconds?: number;
  /** Stops the worker, which hands back what it has not finished. */
  readonly signal?: AbortSignal;
  /** Hears that the worker is ready, or has lost Redis. Default `console.warn`. */
  readonly onNotice?: (message: string) => void;
}

const seconds = optionRules.number("a number from 1 to 1,000,000", (s) => s >= 1 && s <= 1e6);

const SHARED_RULES: Record<string, OptionRule> = {
  problem: ["a string", (value) => typeof value === "string"],
  onNotice: optionRules.function,
};

export const RUN_RULES: Record<string, OptionRule> = { ...SHARED_RULES, outageSeconds: seconds };

export const WORKER_RULES: Record<string, OptionRule> = {
  ...SHARED_RULES,
  concurrency: optionRules.whole(1, 1024),
  lockSeconds: seconds,
  signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
};

export function runSettings(
  url: string,
  options: RedisRunOptions,
): Omit<DispatcherSettings, "kind"> {
  const { problem, outageSeconds = 120, onNotice = console.warn } = options;
  return { server: parseServer(url), problem, outageSeconds, notify: onNotice };
}

export function workerSettings(
  url: string,
  kind: string,
  options: RedisWorkerOptions,
): Omit<WorkerSettings, "open"> {
  const { problem, concurrency = 1, lockSeconds = 10, signal, onNotice = console.warn } = options;
  if (problem === undefined) throw new TypeError("a worker needs the name of its problem");
  const queue = queueName(kind, problem);
  return { server: parseServer(url), queue, concurrency, lockSeconds, signal, notify: onNotice };
}
