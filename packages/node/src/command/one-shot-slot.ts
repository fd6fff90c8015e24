import type { Outcome } from "@pdt-opt/core";
import { withTimeout } from "../with-timeout.ts";
import type { WorkerSlot } from "../worker-pool.ts";
import { Child, type LaunchSettings } from "./child.ts";
import type { Template } from "./placeholders.ts";
import { readScore } from "./read-score.ts";
import { lastMatch, noMatch } from "./score-pattern.ts";

/** Starts the command anew for each candidate. */
export function oneShotSlot(
  template: Template,
  launch: LaunchSettings,
  timeout?: number,
  pattern?: RegExp,
): WorkerSlot {
  let running: Child | undefined;

  async function run(candidate: unknown, number: number | undefined): Promise<Outcome> {
    let lastLine: string | undefined;
    let inOutput: string | undefined;
    let inErrors: string | undefined;
    const env = { ...launch.env, PDT_EVALUATION: number?.toString() };
    const child = new Child(
      template.fill(candidate),
      { ...launch, env },
      {
        output(lines) {
          lastLine = lines.at(-1) ?? lastLine;
          if (pattern) inOutput = lastMatch(pattern, lines) ?? inOutput;
        },
        errors:
          pattern &&
          ((lines) => {
            inErrors = lastMatch(pattern, lines) ?? inErrors;
          }),
      },
    );
    running = child;
    child.send(candidate);
    child.endInput();
    const fault = (await withTimeout(timeout, child.ended)) ?? `timed out after ${timeout} s`;
    const text = pattern ? (inOutput ?? inErrors) : lastLine;
    const reading = pattern && text === undefined ? noMatch(lastLine) : readScore(text);
    if (fault === "") return child.outcome(reading);
    // A program may say why it fails, and by how much it missed its constraints, before it exits.
    const reported = "fault" in reading && !reading.stray ? ` and ${reading.fault}` : "";
    return { ...(await child.fail(fault + reported)), ...reading.details };
  }

  return {
    async score(candidate, number) {
      const began = performance.now();
      const outcome = await run(candidate, number);
      return { outcome, milliseconds: performance.now() - began };
    },
    close: () => running?.kill(),
  };
}
