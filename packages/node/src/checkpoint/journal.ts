import {
  closeSync,
  fchmodSync,
  fdatasyncSync,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import type { Lock } from "./lock.ts";
import { FIRST_LINE, LINE_FEED } from "./records.ts";

const CHUNK_BYTES = 1 << 18;

/** Whole lines of a file, from one byte up to another. */
export interface Span {
  readonly from: number;
  to: number;
}

/** Copies lines of one open file, and its permissions, to another. The last may lack its line feed. */
function copyLines(source: number, target: number, { from, to }: Span): void {
  const { mode } = fstatSync(source);
  if (mode !== fstatSync(target).mode) fchmodSync(target, mode);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let at = from; at < to; ) {
    const count = readSync(source, buffer, 0, Math.min(to - at, CHUNK_BYTES), at);
    if (count === 0) throw new Error("the checkpoint was cut short by another program");
    writeFileSync(target, buffer.subarray(0, count));
    at += count;
    if (at === to && buffer[count - 1] !== LINE_FEED) writeFileSync(target, "\n");
  }
}

/** Makes a rename outlive a power cut. Windows and some network file systems cannot. */
function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(folder, "r");
    fsyncSync(descriptor);
  } catch (error) {
    if (Object(error).code === "EIO") throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * A file of a first line and three parts: settled lines, one snapshot, and lines appended since.
 * Appending can tear only the last line, and everything else is changed by renaming a whole new
 * file into place.
 */
export class Journal {
  readonly #file: string;
  readonly #lock: Lock;
  #settled: readonly Span[];
  #descriptor: number | undefined;

  constructor(file: string, lock: Lock, settled: readonly Span[]) {
    this.#file = file;
    this.#lock = lock;
    this.#settled = settled;
  }

  get settledBytes(): number {
    return this.#settled.reduce((sum, { from, to }) => sum + to - from, 0);
  }

  /** Adds `settled` to the first part, and replaces all that follows with `rest`. */
  rewrite(settled: string, rest: readonly (string | Buffer)[]): void {
    const { draft, check } = this.#lock;
    let descriptor: number | undefined;
    let to: number;
    try {
      descriptor = openSync(draft, "ax+");
      writeFileSync(descriptor, FIRST_LINE);
      for (const span of this.#settled) {
        this.#descriptor ??= openSync(this.#file, "r");
        copyLines(this.#descriptor, descriptor, span);
      }
      writeFileSync(descriptor, settled);
      to = fstatSync(descriptor).size;
      for (const piece of rest) writeFileSync(descriptor, piece);
      fdatasyncSync(descriptor);
      // Windows does not rename onto an open file.
      this.close();
      check();
      renameSync(draft, this.#file);
    } catch (error) {
      if (descriptor !== undefined) closeSync(descriptor);
      rmSync(draft, { force: true });
      check();
      throw error;
    }
    this.#descriptor = descriptor;
    this.#settled = [{ from: FIRST_LINE.length, to }];
    syncFolder(dirname(this.#file));
  }

  /** Once this returns, `lines` outlive the process. Call `rewrite` first. */
  append(lines: string): void {
    this.#lock.check();
    writeFileSync(this.#descriptor as number, lines);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
