import { type CheckpointedRun, countedIn, evaluationToJson } from "@pdt-opt/core";
import type { Json } from "@pdt-opt/encoding";
import { Journal } from "./journal.ts";
import type { Lock } from "./lock.ts";
import type { Contents } from "./read.ts";
import { formatEntry, formatLargeEntry } from "./records.ts";

/** An evaluation this slow is written before the run goes on. */
const SLOW_MILLISECONDS = 1;

/** Up to this size a file keeps every evaluation, so that a short run's is complete. */
const SMALL_BYTES = 128 * 1024;

const SNAPSHOT_MILLISECONDS = 1000;

/** The run works this many times as long as a snapshot took before it takes the next. */
const SNAPSHOT_SPACING = 30;

/** Quick evaluations between two looks at the clock. */
const CLOCK_PERIOD = 64;

/** What a caller adds to a checkpoint. */
export interface Labels {
  readonly problem?: string;
  readonly notes?: () => Json;
}

/** Decides what of a run is written, and when. */
export class Recorder {
  readonly #run: CheckpointedRun;
  readonly #labels: Labels;
  readonly #journal: Journal;
  /** The evaluations that follow the snapshot in the file, or are about to. */
  #recent: { readonly number: number; readonly line: string }[] = [];
  #unwritten = "";
  #bytes: number;
  #due = 0;
  /** Evaluations since the last snapshot, and their time. */
  #count = 0;
  #milliseconds = 0;

  constructor(
    file: string,
    lock: Lock,
    contents: Contents | undefined,
    run: CheckpointedRun,
    labels: Labels,
  ) {
    this.#run = run;
    this.#labels = labels;
    this.#journal = new Journal(file, lock, contents?.settled ?? []);
    this.#bytes = this.#journal.settledBytes;
  }

  get #cheap(): boolean {
    return this.#milliseconds < SLOW_MILLISECONDS * this.#count;
  }

  arrived(milliseconds: number): void {
    this.#count++;
    this.#milliseconds += milliseconds;
    const slow = milliseconds >= SLOW_MILLISECONDS;
    if (slow || this.#bytes < SMALL_BYTES || !this.#cheap) this.#keep(slow);
    if ((slow || this.#count % CLOCK_PERIOD === 0) && performance.now() >= this.#due) this.save();
  }

  /** Writes a snapshot. A cheap run's evaluations that it covers were only slow by accident, and go. */
  save(): void {
    const began = performance.now();
    const { space, direction, directions, seed, found, search } = this.#run.snapshot();
    const { problem, notes } = this.#labels;
    const journal = this.#journal;
    let settled =
      journal.settledBytes > 0
        ? ""
        : formatEntry({ run: { space, direction, directions, seed, problem } });
    const snapshot = formatLargeEntry({ snapshot: { found, notes: notes?.(), search } });
    const counted = countedIn(found);
    const ahead = this.#recent.filter(({ number }) => !counted(number));
    for (const { number, line } of this.#recent) {
      const kept = !this.#cheap || journal.settledBytes + settled.length < SMALL_BYTES;
      if (kept && counted(number)) settled += line;
    }
    journal.rewrite(settled, [...snapshot, ahead.map(({ line }) => line).join("")]);
    this.#recent = ahead;
    this.#unwritten = "";
    this.#count = 0;
    this.#milliseconds = 0;
    const now = performance.now();
    this.#due = now + Math.max(SNAPSHOT_MILLISECONDS, SNAPSHOT_SPACING * (now - began));
  }

  close(): void {
    this.#journal.close();
  }

  #keep(atOnce: boolean): void {
    const evaluation = this.#run.arrival();
    const line = formatEntry({ evaluation: evaluationToJson(evaluation) });
    this.#recent.push({ number: evaluation.number, line });
    this.#bytes += line.length;
    this.#unwritten += line;
    if (!atOnce) return;
    this.#journal.append(this.#unwritten);
    this.#unwritten = "";
  }
}
