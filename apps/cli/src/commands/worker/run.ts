import { serveEvaluator } from "@pdt-opt/redis";
import { formatCount } from "../../format-result.ts";
import { interruptSignal } from "../../interrupt.ts";
import { notify } from "../../output.ts";
import { readObjective } from "../optimize/objective.ts";
import type { ObjectiveFlags } from "../optimize/objective-flags.ts";
import { stopOnEdit } from "./stop-on-edit.ts";

export interface WorkerFlags extends ObjectiveFlags {
  readonly redis: string;
}

const LOCAL_FLAGS = ["timeout", "retries"] as const;

function refuseAny(flags: WorkerFlags, names: readonly (keyof WorkerFlags)[], why: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given) throw new RangeError(`--${given.replace(/[A-Z]/g, "-$&").toLowerCase()} ${why}`);
}

export async function run(words: readonly string[], flags: WorkerFlags): Promise<void> {
  const onNotice = flags.quiet ? (): void => {} : notify;
  const settings = { concurrency: flags.workers, signal: interruptSignal(), onNotice };
  if (words.length === 0 && flags.space === undefined) {
    refuseAny(
      flags,
      [...LOCAL_FLAGS, "persistent", "scorePattern", "time", "dependsOn", "problem"],
      "is for a problem module or a command; name one",
    );
    const { serveSuites } = await import("../../experiment/redis-executor.ts");
    onNotice("No problem was named, so this worker serves pdt bench.");
    onNotice(`Stopped after ${formatCount(await serveSuites(flags.redis, settings))} runs.`);
    return;
  }
  const objective = await readObjective(words, flags);
  const { space, evaluator } = objective.options;
  if (evaluator)
    refuseAny(
      flags,
      LOCAL_FLAGS,
      `does not reach the evaluator of ${objective.title}; set it there`,
    );
  // Even one evaluation at a time runs off this thread, which must stay free to renew its lock.
  const local = evaluator ?? objective.evaluator(1);
  const served = await serveEvaluator(flags.redis, {
    ...settings,
    space,
    evaluator: objective.revision ? stopOnEdit(local, objective.revision) : local,
    problem: objective.problem as string,
  });
  onNotice(`Stopped after ${formatCount(served)} evaluations.`);
}
