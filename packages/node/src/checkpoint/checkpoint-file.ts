import { lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Checkpoint, checkOptions, optionRules, type SavedRun } from "@pdt-opt/core";
import type { Json } from "@pdt-opt/encoding";
import { type Lock, lock } from "./lock.ts";
import { type Contents, readContents, savedRunOf } from "./read.ts";
import { Recorder } from "./recorder.ts";

/** The options of `checkpointFile`. */
export interface CheckpointFileOptions {
  /** Names what is optimised, such as a hash of its data. A file made for another is refused. */
  readonly problem?: string;
  /** Data of your own, asked for and saved with each snapshot. */
  readonly notes?: () => Json;
  /** How long to wait, blocking this thread, for each run that is using the file. Default 0. */
  readonly waitSeconds?: number;
}

/** A checkpoint in a file. */
export interface CheckpointFile extends Checkpoint {
  /** Takes the file's lock, which `close` gives back. Until then, further calls read nothing. */
  load(): (SavedRun & { readonly notes?: Json }) | undefined;
  /**
   * Throws, with the code ERR_PDT_LOCK_LOST, if another run has taken the file over. Call it before
   * you write files of your own that such a run would share.
   */
  checkLock(): void;
}

const RULES = {
  problem: ["a string", (value: unknown) => typeof value === "string"],
  notes: optionRules.function,
  waitSeconds: optionRules.number("a number of seconds of at least 0", (s) => s >= 0),
} as const;

const FAULTS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file has reached the largest size allowed",
  EACCES: "permission denied, on it or on its folder",
  EROFS: "the file system is read-only",
  ENOTDIR: "part of its path is not a folder",
  ELOOP: "its symbolic links lead in a circle",
};

/** `path` with its symbolic links followed, also those that lead to what is not yet made. */
function realPath(path: string): string {
  if (statSync(path, { throwIfNoEntry: false }) || dirname(path) === path)
    return realpathSync(path);
  const folder = realPath(dirname(path));
  const file = join(folder, basename(path));
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realPath(resolve(folder, readlinkSync(file))) : file;
}

function explain(error: unknown, path: string, begun: boolean): unknown {
  const { code, syscall, message } = Object(error);
  if (syscall === undefined) return error;
  if (syscall === "rename" && (code === "EBUSY" || code === "EXDEV")) {
    return new RangeError(
      `cannot replace the checkpoint ${path}: it is mounted by itself, or another program holds it; mount its folder instead, or close that program`,
    );
  }
  const text = `cannot write the checkpoint ${path}: ${FAULTS[code] ?? message}`;
  const full = ["ENOSPC", "EDQUOT", "EFBIG"].includes(code);
  if (!full && !begun) return new RangeError(text);
  return new Error(`${text}; what it holds is safe, so mend that and run again to resume`);
}

function readIfAny(file: string, path: string, problem: string | undefined): Contents | undefined {
  if (!statSync(file, { throwIfNoEntry: false })?.size) return undefined;
  const contents = readContents(file, path);
  // Failures alone are worth nothing, and would be held against an objective that has been mended.
  if (!contents.worthResuming) return undefined;
  if (contents.run.problem !== problem) {
    const [theirs, ours] = [contents.run.problem, problem].map((name) => name ?? "an unnamed one");
    throw new RangeError(
      `${path} holds a run of another problem (${theirs}, not ${ours}); name another file`,
    );
  }
  return contents;
}

/**
 * Keeps a run in the file at `path`, and resumes from it when it exists. A file that is damaged,
 * newer, in use or of another problem is refused and left untouched.
 */
export function checkpointFile(path: string, options: CheckpointFileOptions = {}): CheckpointFile {
  if (typeof path !== "string" || path === "") {
    throw new TypeError("checkpointFile: path must be the name of a file");
  }
  checkOptions("checkpointFile", options, RULES);
  let file = resolve(path);
  let held: Lock | undefined;
  let contents: Contents | undefined;
  let recorder: Recorder | undefined;

  function release(): void {
    recorder?.close();
    held?.release();
    recorder = held = contents = undefined;
  }

  function fail(error: unknown): never {
    const begun = recorder !== undefined;
    release();
    throw explain(error, path, begun);
  }

  function open(): Lock {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new RangeError(`${path} is not a checkpoint, nor a file`);
    file = realPath(file);
    held = lock(file, path, options.waitSeconds);
    contents = readIfAny(file, path, options.problem);
    return held;
  }

  return {
    load() {
      if (recorder) throw new RangeError(`${path} is in use by another run of this process`);
      try {
        if (!held) open();
      } catch (error) {
        fail(error);
      }
      return contents && savedRunOf(contents, file);
    },
    checkLock: () => held?.check(),
    begin(run) {
      try {
        recorder = new Recorder(file, held ?? open(), contents, run, options);
        recorder.save();
      } catch (error) {
        fail(error);
      }
    },
    arrived(milliseconds) {
      try {
        recorder?.arrived(milliseconds);
      } catch (error) {
        fail(error);
      }
    },
    close() {
      try {
        recorder?.save();
      } catch (error) {
        fail(error);
      }
      release();
    },
  };
}
