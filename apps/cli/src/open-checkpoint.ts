import { statSync } from "node:fs";
import {
  type Checkpoint,
  countedIn,
  createSearch,
  type OptimizeOptions,
  optimize,
  RunError,
  type SavedRun,
  type Snapshot,
  type Space,
} from "@pdt-opt/core";
import type { Bookmark, EvaluationsTable } from "./candidates/evaluations-table.ts";
import { formatCount, formatNumber } from "./format-result.ts";
import { note, printable, warn } from "./output.ts";

/** How a checkpoint is known to be of this problem, beyond its space and direction. */
export interface Identity {
  /** Such as "knapsack" and the `digest` of the instance. A checkpoint of another is refused. */
  readonly problem?: string;
  /** For code that may be edited. When this differs, a saved candidate must score as it did. */
  readonly revision?: string;
  /** Resume under a new revision without that test. */
  readonly trusted?: boolean;
}

type Notes = { revision?: string; table?: Bookmark };

function checkSameRun(path: string, options: OptimizeOptions<Space>, snapshot: Snapshot): void {
  const { space, direction, seed, algorithm, batchSize, noisy } = options;
  try {
    createSearch({
      space,
      direction,
      seed,
      algorithm,
      batchSize,
      noisy,
      resume: snapshot,
      onWarning() {},
    });
  } catch (error) {
    if (!(error instanceof RangeError && error.message.startsWith("cannot resume"))) throw error;
    throw new RangeError(`${path}: ${error.message}; run as before, or name another file`);
  }
}

function knownScore({ snapshot, evaluations = [] }: SavedRun): [unknown, number] | undefined {
  const last = snapshot.found.history.at(-1);
  if (last) return [snapshot.found.best, Number(last.value)];
  for (const { candidate, value, error } of evaluations) {
    if (error === undefined) return [candidate, value];
  }
  return undefined;
}

/** Tells a mended objective from another one by the only thing that matters: its scores. */
async function checkSameScores(
  path: string,
  options: OptimizeOptions<Space>,
  saved: SavedRun,
): Promise<void> {
  const known = knownScore(saved);
  if (!known) return;
  const [candidate, was] = known;
  const { space, objective, evaluator, signal } = options;
  const once = { space, objective, evaluator, signal, initial: [candidate], maxEvaluations: 1 };
  let now: string;
  try {
    now = formatNumber((await optimize(once)).value);
  } catch (error) {
    if (!(error instanceof RunError) || signal?.aborted) throw error;
    now = `nothing (${error.message})`;
  }
  if (now !== formatNumber(was)) {
    throw new RangeError(
      `${path} holds a run of another problem: the objective has changed, and a candidate that scored ${formatNumber(was)} now scores ${now}\nName another file to start afresh, or add --trust-checkpoint to go on with the saved scores.`,
    );
  }
  note(`The objective has changed since ${printable(path)} was written, but still gave ${now}.`);
}

function announce(path: string, saved: SavedRun): void {
  const { found } = saved.snapshot;
  const [counted, later] = [countedIn(found), new Set<number>()];
  for (const { number } of saved.evaluations ?? []) {
    if (!counted(number)) later.add(number);
  }
  const count = found.evaluations + later.size;
  const held = count === 1 ? "one evaluation" : `${formatCount(count)} evaluations`;
  note(`Resuming from ${printable(path)}, which holds ${held}.`);
}

/** The checkpoint of `--checkpoint`, which keeps `table` whole and says when a run resumes. */
export async function openCheckpoint(
  path: string,
  options: OptimizeOptions<Space>,
  { problem, revision, trusted }: Identity,
  table: EvaluationsTable | undefined,
): Promise<Checkpoint> {
  const { checkpointFile } = await import("@pdt-opt/node");
  const notes: Notes = {};
  const file = checkpointFile(path, { problem, notes: () => notes });
  const saved = file.load();
  const before: Notes = Object(saved?.notes);
  Object.assign(notes, before, { revision });
  if (saved) {
    checkSameRun(path, options, saved.snapshot);
    const edited = before.revision !== undefined && before.revision !== revision;
    if (edited && !trusted) await checkSameScores(path, options, saved);
  } else if (statSync(path, { throwIfNoEntry: false })?.size) {
    note(`${printable(path)} holds no evaluation that succeeded; starting afresh.`);
  }
  return {
    ...file,
    begin(run) {
      if (saved) {
        announce(path, saved);
        const lost = table?.resume(saved.snapshot.found, saved.evaluations ?? [], before.table);
        if (lost) {
          warn(
            `evaluations.csv lacks ${formatCount(lost)} quick evaluations, which ran without this --out and are not in the checkpoint`,
          );
        }
      }
      file.begin({
        arrival: run.arrival,
        snapshot() {
          const snapshot = run.snapshot();
          notes.table = table?.bookmark(snapshot.found) ?? notes.table;
          return snapshot;
        },
      });
    },
  };
}
