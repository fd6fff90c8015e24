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
import { FIRST_LINE } from "./records.ts";

const CHUNK_BYTES = 1 << 18;

/** Copies one open file from byte `from` up to `bytes`, and its permissions, to another. */
function copyPart(source: number, target: number, from: number, bytes: number): void {
  const { mode } = fstatSync(source);
  if (mode !== fstatSync(target).mode) fchmodSync(target, mode);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let at = from; at < bytes; ) {
    const count = readSync(source, buffer, 0, Math.min(bytes - at, CHUNK_BYTES), at);
    if (count === 0) throw new Error("the checkpoint was cut short by another program");
    writeFileSync(target, buffer.subarray(0, count));
    at += count;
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
  /** Where the settled lines begin and end. */
  #settledFrom: number;
  #settledBytes: number;
  #descriptor: number | undefined;

  constructor(file: string, lock: Lock, settledFrom: number, settledBytes: number) {
    this.#file = file;
    this.#lock = lock;
    this.#settledFrom = settledFrom;
    this.#settledBytes = settledBytes;
  }

  get settledBytes(): number {
    return this.#settledBytes;
  }

  /** Adds `settled` to the first part, and replaces all that follows with `rest`. */
  rewrite(settled: string, rest: readonly (string | Buffer)[]): void {
    const { draft, check } = this.#lock;
    let descriptor: number | undefined;
    try {
      descriptor = openSync(draft, "ax+");
      writeFileSync(descriptor, FIRST_LINE);
      if (this.#settledBytes > 0) {
        this.#descriptor ??= openSync(this.#file, "r");
        copyPart(this.#descriptor, descriptor, this.#settledFrom, this.#settledBytes);
      }
      for (const piece of [settled, ...rest]) writeFileSync(descriptor, piece);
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
    this.#settledBytes += FIRST_LINE.length - this.#settledFrom + Buffer.byteLength(settled);
    this.#settledFrom = FIRST_LINE.length;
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
