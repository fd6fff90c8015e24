import { withTimeout } from "../with-timeout.ts";
import type { WorkerSlot } from "../worker-pool.ts";
import { Child, type Launch } from "./child.ts";
import type { Template } from "./placeholders.ts";
import { readScore } from "./read-score.ts";

/** Starts the command anew for each candidate. */
export function oneShotSlot(template: Template, launch: Launch, timeout?: number): WorkerSlot {
  let running: Child | undefined;
  return {
    async score(candidate) {
      let last: string | undefined;
      const child = new Child(template.fill(candidate), launch, (lines) => {
        last = lines.at(-1) ?? last;
      });
      running = child;
      child.send(candidate);
      child.endInput();
      const fault = (await withTimeout(timeout, child.ended)) ?? `timed out after ${timeout} s`;
      if (fault !== "") return child.fail(fault);
      const score = last === undefined ? "printed no score" : readScore(last);
      return typeof score === "string" ? child.failure(score) : score;
    },
    close: () => running?.kill(),
  };
}
