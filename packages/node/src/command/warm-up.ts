import type { Job, WorkerSlot } from "../worker-pool.ts";

/**
 * `slots`, of which the first to get a job runs it once beforehand as evaluation 0, while the others
 * wait. The first run of a program pays for reading it from disk, which would count against its candidate.
 */
export function warmedUp(slots: readonly WorkerSlot[]): WorkerSlot[] {
  let warmUp: Promise<unknown> | undefined;
  let closed = false;
  return slots.map((slot) => ({
    async score(job: Job, started) {
      warmUp ??= slot.score({ ...job, number: 0 }, started);
      await warmUp;
      if (closed) return { outcome: { error: "the evaluator is closed" }, milliseconds: 0 };
      return slot.score(job, started);
    },
    close() {
      closed = true;
      return slot.close();
    },
  }));
}
