import { expect, it } from "vitest";
import { PendingJobs } from "./pending-jobs.ts";

function oneJob() {
  const cancelled: string[] = [];
  const steps: number[] = [];
  const stop = new AbortController();
  const pending = new PendingJobs("run", (id) => cancelled.push(id));
  const start = () => ({ signal: stop.signal, step: (value: number) => void steps.push(value) });
  pending.add(["task"], { start, report() {}, resolve() {}, reject() {} }, 1);
  const [{ id }] = pending.takeUnsent();
  return { pending, id, steps, stop, cancelled };
}

it("never takes a step for another, when messages are lost or come twice", () => {
  const { pending, id, steps } = oneJob();
  pending.advance({ job: id, first: 0, steps: [11] });
  pending.advance({ job: id, first: 0, steps: [11] });
  pending.advance({ job: id, first: 2, steps: [13] });
  pending.advance({ job: id, first: 0, steps: [21, 22, 23] });
  expect(steps).toEqual([11, 22, 23]);
});

it("sends a cancelled job no more, and cancels it again if a worker goes on", () => {
  const { pending, id, steps, stop, cancelled } = oneJob();
  pending.advance({ job: id, first: 0, steps: [] });
  pending.markLost(id);
  stop.abort();
  expect(pending.takeUnsent()).toEqual([]);
  pending.advance({ job: id, first: 0, steps: [1] });
  expect({ steps, cancelled }).toEqual({ steps: [], cancelled: [id, id] });
});
