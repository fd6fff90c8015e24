import { closeSync, openSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { type Evaluation, evaluationFromJson, type SavedRun } from "@pdt-opt/core";
import type { Json } from "@pdt-opt/encoding";
import type { Span } from "./journal.ts";
import {
  FORMAT,
  LINE_FEED,
  parseEntry,
  type RunRecord,
  type SnapshotRecord,
  VERSION,
} from "./records.ts";

const CHUNK_BYTES = 1 << 16;

interface Line {
  readonly text: string;
  /** The offset of the byte after it. */
  readonly end: number;
  /** Whether it ends in a line feed, as all but a torn write do. */
  readonly whole: boolean;
}

function* readLines(file: string, mostBytes = Number.POSITIVE_INFINITY): Generator<Line> {
  const descriptor = openSync(file, "r");
  try {
    let pieces: Buffer[] = [];
    let offset = 0;
    while (offset < mostBytes) {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      const chunk = buffer.subarray(0, readSync(descriptor, buffer));
      if (chunk.length === 0) break;
      let from = 0;
      for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, from)) {
        const text = Buffer.concat([...pieces, chunk.subarray(from, at)]).toString();
        pieces = [];
        from = at + 1;
        yield { text: text.trimEnd(), end: offset + from, whole: true };
      }
      pieces.push(chunk.subarray(from));
      offset += chunk.length;
    }
    const rest = Buffer.concat(pieces).toString();
    if (rest !== "") yield { text: rest, end: offset, whole: false };
  } finally {
    closeSync(descriptor);
  }
}

/** Returns the length of the first line. */
function checkFormat(file: string, name: string): number {
  const [first] = readLines(file, CHUNK_BYTES);
  let header: { format?: unknown; version?: unknown } = {};
  try {
    header = Object(JSON.parse(first.text.trim()));
  } catch {}
  if (header.format !== FORMAT || !Number.isInteger(header.version)) {
    throw new SyntaxError(`${name} is not a checkpoint, and was left as it is; name another file`);
  }
  if (header.version !== 1 && header.version !== VERSION) {
    throw new RangeError(
      `${name} has checkpoint format ${header.version}, and this release reads formats up to ${VERSION}; resume it with a newer release`,
    );
  }
  return first.end;
}

/** A file whose every checksum holds. */
export interface Contents {
  readonly run: RunRecord;
  readonly snapshot: SnapshotRecord | undefined;
  /** Where all lines but the first and the snapshot are. They are copied, never held in memory. */
  readonly settled: readonly Span[];
  /** Whether any evaluation succeeded, or the run is one whose results are told by number. */
  readonly worthResuming: boolean;
}

/** Reads a checkpoint that is not empty, dropping a torn last line. Errors call it `name`. */
export function readContents(file: string, name: string): Contents {
  let start = checkFormat(file, name);
  const damaged = (fault: string, remedy = "restore a copy, or name another file"): Error =>
    new SyntaxError(`${name} is damaged, and was left as it is: ${fault}; ${remedy}`);
  let run: RunRecord | undefined;
  let snapshot: SnapshotRecord | undefined;
  let anySucceeded = false;
  let number = 0;
  const settled: Span[] = [];
  for (const { text, end, whole } of readLines(file)) {
    if (++number === 1) continue;
    const entry = parseEntry(text);
    if (!entry && !whole) break;
    if (!entry) {
      const remedy = number > 2 ? "delete that line to go on without it" : undefined;
      throw damaged(`line ${number} fails its checksum`, remedy);
    }
    run ??= entry.run;
    snapshot = entry.snapshot ?? snapshot;
    anySucceeded ||=
      entry.evaluation !== undefined && evaluationFromJson(entry.evaluation).state === "finished";
    const last = settled.at(-1);
    if (!entry.snapshot && last?.to === start) last.to = end;
    else if (!entry.snapshot) settled.push({ from: start, to: end });
    start = end;
  }
  if (!run) throw damaged("it does not say what run it holds");
  anySucceeded ||= snapshot !== undefined && snapshot.found.history.length > 0;
  const worthResuming = anySucceeded || snapshot?.found.told !== undefined;
  return { run, snapshot, settled, worthResuming };
}

/** The evaluations of a file that `readContents` has accepted, read as they are asked for. */
function* readEvaluations(file: string): Generator<Evaluation<unknown>> {
  for (const { text } of readLines(file)) {
    const record = parseEntry(text)?.evaluation;
    if (record) yield evaluationFromJson(record);
  }
}

/** Stands in for a snapshot that was cut off: the run starts again and replays its evaluations. */
const UNSTARTED = {
  found: { evaluations: 0, failures: 0, iterations: 0, history: [] },
  search: { algorithm: "", state: null },
};

export function savedRunOf(contents: Contents, file: string): SavedRun & { readonly notes?: Json } {
  const { space, direction, directions, seed } = contents.run;
  const { found, search } = contents.snapshot ?? UNSTARTED;
  return {
    snapshot: {
      version: 1,
      space,
      direction,
      ...(directions && { directions }),
      seed,
      found,
      search,
    },
    evaluations: { [Symbol.iterator]: () => readEvaluations(file) },
    notes: contents.snapshot?.notes,
  };
}

/** The run in a checkpoint file, read without its lock: it may be going on, and is not disturbed. */
export function readCheckpoint(path: string): SavedRun & { readonly notes?: Json } {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new RangeError(`${path}: there is no such file`);
  if (!stats.isFile() || stats.size === 0) throw new RangeError(`${path} is not a checkpoint`);
  return savedRunOf(readContents(path, path), resolve(path));
}
