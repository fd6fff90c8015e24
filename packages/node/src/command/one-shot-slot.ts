import type { Outcome, StartedEvaluation } from "@pdt-opt/core";
import { withTimeout } from "../with-timeout.ts";
import type { WorkerSlot } from "../worker-pool.ts";
import { Child, type LaunchSettings } from "./child.ts";
import type { Template } from "./placeholders.ts";
import type { ReadSettings } from "./read-score.ts";
import { everyScore, lastScore } from "./score-finder.ts";

/** Starts the command anew for each candidate. */
export function oneShotSlot(
  template: Template,
  launch: LaunchSettings,
  { timeout, pattern, steps }: ReadSettings,
): WorkerSlot {
  let running: Child | undefined;

  async function run(
    candidate: unknown,
    number: number | undefined,
    started: StartedEvaluation | undefined,
  ): Promise<Outcome> {
    let failed = false;
    const onStep = (value: number): void => started?.step(value);
    const onFailure = (): void => {
      failed = true;
      void child.stop();
    };
    const finder = steps ? everyScore(pattern, onStep, onFailure) : lastScore(pattern);
    const env = { ...launch.env, PDT_EVALUATION: number?.toString() };
    const child: Child = new Child(template.fill(candidate), { ...launch, env }, finder);
    running = child;
    child.send(candidate);
    child.endInput();
    const ending = await withTimeout(timeout, child.ended, started?.signal);
    const stopped = failed || started?.signal.aborted;
    if (stopped) await child.stop();
    const fault = ending ?? `timed out after ${timeout} s`;
    const reading = finder.reading();
    if (fault === "" || stopped) return child.outcome(reading);
    // A program may say why it fails, and by how much it missed its constraints, before it exits.
    const reported = "fault" in reading && !reading.stray ? ` and ${reading.fault}` : "";
    return { ...(await child.fail(fault + reported)), ...reading.details };
  }

  return {
    async score(candidate, number, started) {
      const began = performance.now();
      const outcome = await run(candidate, number, started);
      return { outcome, milliseconds: performance.now() - began };
    },
    close: () => running?.kill(),
  };
}
