import { statSync } from "node:fs";
import { countedIn, type Evaluation, type SavedRun, type Snapshot } from "@pdt-opt/core";
import { readEvaluations } from "@pdt-opt/history";
import type { EvaluationsFile } from "@pdt-opt/history/node";
import type { CheckpointFile, Fingerprint } from "@pdt-opt/node";
import type { LiveAnalysis } from "./analysis/live-analysis.ts";
import { checkRevision } from "./check-revision.ts";
import { formatCount } from "./format-result.ts";
import { note, printable, warn } from "./output.ts";
import { type Problem, searchProblem } from "./problem.ts";

/** How a checkpoint is known to be of this problem, beyond its space and direction. */
export interface Identity {
  /** Such as "knapsack" and the `digest` of the instance. A checkpoint of another is refused. */
  readonly problem?: string;
  /** For code that may be edited. When this differs, a saved candidate must score as it did. */
  readonly revision?: Fingerprint;
  /** Resume under a new revision without that test. */
  readonly trusted?: boolean;
}

type Notes = { revision?: string; table?: ReturnType<EvaluationsFile["bookmark"]> };

function checkSameRun(path: string, options: Problem, snapshot: Snapshot): void {
  const { space, direction, seed, algorithm, batchSize, noisy, instances } = options;
  try {
    searchProblem({
      directions: options.directions,
      space,
      direction,
      seed,
      algorithm,
      batchSize,
      noisy,
      instances,
      resume: snapshot,
      onWarning() {},
    });
  } catch (error) {
    if (!(error instanceof RangeError && error.message.startsWith("cannot resume"))) throw error;
    throw new RangeError(`${path}: ${error.message}; run as before, or name another file`);
  }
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

/** What a resumed run will not announce: its `known` results, and the evaluations that it counts. */
function* settledIn(
  saved: SavedRun,
  known: Snapshot["found"]["known"],
): Generator<Evaluation<unknown>> {
  const snapshot = { ...saved.snapshot, found: { ...saved.snapshot.found, known } };
  const counted = countedIn(snapshot.found);
  for (const each of readEvaluations({ ...saved, snapshot }, snapshot)) {
    if (counted(each.number)) yield each;
  }
}

/** The checkpoint of `--checkpoint`, which keeps `table` and `analysis` whole and says when a run resumes. */
export async function openCheckpoint(
  path: string,
  options: Problem,
  { problem, revision, trusted }: Identity,
  table: EvaluationsFile | undefined,
  analysis: LiveAnalysis | undefined,
): Promise<CheckpointFile> {
  const { checkpointFile } = await import("@pdt-opt/node");
  const notes: Notes = {};
  const file = checkpointFile(path, { problem, notes: () => notes });
  const saved = file.load();
  const before: Notes = Object(saved?.notes);
  Object.assign(notes, before, { revision: revision?.name });
  if (saved) {
    checkSameRun(path, options, saved.snapshot);
    if (before.revision !== undefined && !trusted) {
      await checkRevision(path, options, saved, before.revision, revision);
    }
  } else if (statSync(path, { throwIfNoEntry: false })?.size) {
    note(`${printable(path)} holds no evaluation that succeeded; starting afresh.`);
  }
  return {
    ...file,
    begin(run) {
      if (saved) {
        announce(path, saved);
        analysis?.begin(settledIn(saved, run.snapshot().found.known));
        const lost = table?.resume(saved.snapshot.found, settledIn(saved, []), before.table);
        if (lost) {
          warn(
            `evaluations.csv lacks ${formatCount(lost)} quick evaluations, which ran without this --out and are not in the checkpoint`,
          );
        }
      }
      file.begin({
        arrival: run.arrival,
        snapshot() {
          file.checkLock();
          const snapshot = run.snapshot();
          notes.table = table?.bookmark(snapshot.found) ?? notes.table;
          return snapshot;
        },
      });
    },
  };
}
