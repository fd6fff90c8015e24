import type { Outcome, StartedEvaluation } from "@pdt-opt/core";
import { withTimeout } from "../with-timeout.ts";
import type { Job, WorkerSlot } from "../worker-pool.ts";
import { Child, type LaunchSettings } from "./child.ts";
import { spell } from "./placeholders.ts";
import type { Reading, ReadSettings } from "./read-score.ts";
import { everyScore, lastScore } from "./score-finder.ts";

/** Starts the command anew for each job. With `time`, the score is how long it ran. */
export function oneShotSlot(
  commandFor: (job: Job) => string[],
  launch: LaunchSettings,
  { timeout, pattern, steps, time }: ReadSettings & { readonly time?: boolean },
): WorkerSlot {
  let running: Child | undefined;

  async function run(job: Job, started: StartedEvaluation | undefined): Promise<Outcome> {
    const { candidate, number, instance } = job;
    let failed = false;
    const onStep = (value: number): void => started?.step(value);
    const onFailure = (): void => {
      failed = true;
      void child.stop();
    };
    const finder = steps ? everyScore(pattern, onStep, onFailure) : lastScore(pattern);
    const own = instance !== undefined && { PDT_INSTANCE: spell(instance) };
    const env = { ...launch.env, PDT_EVALUATION: number?.toString(), ...own };
    const child: Child = new Child(commandFor(job), { ...launch, env }, finder);
    running = child;
    child.send(candidate);
    child.endInput();
    const ending = await withTimeout(timeout, child.ended, started?.signal);
    const stopped = failed || started?.signal.aborted;
    if (stopped) await child.stop();
    const fault = ending ?? `timed out after ${timeout} s`;
    const reading: Reading = time ? { score: child.seconds } : finder.reading();
    if (fault === "" || stopped) return child.outcome(reading);
    // A program may say why it fails, and by how much it missed its constraints, before it exits.
    const reported = "fault" in reading && !reading.stray ? ` and ${reading.fault}` : "";
    return { ...(await child.fail(fault + reported)), ...reading.details };
  }

  return {
    async score(job, started) {
      const began = performance.now();
      const outcome = await run(job, started);
      return { outcome, milliseconds: performance.now() - began };
    },
    close: () => running?.kill(),
  };
}
