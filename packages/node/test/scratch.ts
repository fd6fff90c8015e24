import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type Evaluator,
  int,
  type Outcome,
  type Space,
  type StartedEvaluation,
} from "@pdt-opt/core";
import { onTestFinished } from "vitest";

/** A path in a new folder, which is removed when the test ends. */
export function scratchFile(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "pdt-node-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

/** The outcomes of one batch, in its order. */
export async function outcomesOf(evaluator: Evaluator, space: Space, candidates: unknown[]) {
  const session = await evaluator.open({ space });
  const outcomes: Outcome[] = [];
  const report = (index: number, outcome: Outcome): void => {
    outcomes[index] = outcome;
  };
  try {
    await session.evaluate(candidates, { report, signal: new AbortController().signal });
  } finally {
    await session.close?.();
  }
  return outcomes;
}

/** Hears a candidate's start, when `steps` is empty, and each of its steps. */
export type Watcher = (candidate: number, steps: number[], cancel: () => void) => unknown;

/** What a run that listens hears of one batch. A candidate with no outcome has undefined. */
export async function listenTo(evaluator: Evaluator, candidates: number[], watch?: Watcher) {
  const session = await evaluator.open({ space: int(0, 99) });
  const outcomes: unknown[] = candidates.map(() => undefined);
  const steps: number[][] = candidates.map(() => []);
  const events: string[] = [];
  const report = (index: number, outcome: Outcome): void => {
    events.push(`end ${index}`);
    outcomes[index] = outcome;
  };
  const start = (index: number): StartedEvaluation => {
    const stop = new AbortController();
    const tell = (): void => void watch?.(candidates[index], steps[index], () => stop.abort());
    events.push(`start ${index}`);
    tell();
    return {
      signal: stop.signal,
      step(value) {
        steps[index].push(value);
        tell();
      },
    };
  };
  try {
    await session.evaluate(candidates, { report, start, signal: new AbortController().signal });
  } finally {
    await session.close?.();
  }
  return { outcomes, steps, events };
}

/** A zombie, which waits only to be reaped, counts as gone. */
export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** Opens `evaluator`, and evaluates one candidate a call, as a run that keeps its workers busy does. */
export async function openSingly(evaluator: Evaluator, space: Space) {
  const session = await evaluator.open({ space });
  onTestFinished(async () => session.close?.());
  const { signal } = new AbortController();
  const score = (candidate: unknown, number = 1) =>
    new Promise<{ outcome: Outcome; milliseconds?: number }>((resolve, reject) => {
      const report = (_: number, outcome: Outcome, milliseconds?: number): void =>
        resolve({ outcome, milliseconds });
      session.evaluate([candidate], { report, signal, numbers: [number] }).catch(reject);
    });
  return { session, score };
}
