import type { Progress } from "./protocol.ts";

/** A worker's side of one evaluation whose run listens for its start and its steps. */
export interface StepSender {
  step(value: number): void;
  /** Resolves once all so far is sent. */
  sent(): Promise<void>;
}

/** Announces the start. One message is under way at a time, so they keep their order and cannot pile up. */
export function stepSender(job: string, send: (progress: Progress) => Promise<void>): StepSender {
  const held: number[] = [];
  let taken = 0;
  let sending = send({ job, first: 0, steps: [] });
  const flush = (): Promise<void> =>
    send({ job, first: taken - held.length, steps: held.splice(0) });
  return {
    step(value) {
      taken++;
      if (held.push(value) === 1) sending = sending.then(flush);
    },
    sent: () => sending,
  };
}
