import { basename } from "node:path";
import type { SavedRun } from "@pdt-opt/core";
import { selectFeatures, type TableSelectionOptions } from "@pdt-opt/problems";
import { columnLabel, findColumn, type Table } from "@pdt-opt/tables";
import { digest } from "../../digest.ts";
import { aboutFile, readTableFile } from "../../input-file.ts";
import { interruptSignal } from "../../interrupt.ts";
import { note, print, printable, toJson, warn } from "../../output.ts";
import { runSearch } from "../../run-search.ts";
import type { AnySelection } from "./describe-selection.ts";
import type { SelectFlags } from "./flags.ts";
import { formatSelection } from "./format-selection.ts";
import { prepareSelectionFolder, writeSelectionFolder } from "./selection-folder.ts";

const REPEATS_FOR_REPORT = 10;

/** The flags that shape the objective. */
function settingsOf(flags: SelectFlags): Partial<TableSelectionOptions> {
  const { maxFeatures, sizePenalty, neighbors, folds, holdout, searchRows, classWeight } = flags;
  return { maxFeatures, sizePenalty, neighbors, folds, holdout, searchRows, classWeight };
}

/** What a checkpoint is known by: the cells in use, the target and the settings. */
function problemName(table: Table, target: string | number, flags: SelectFlags): string {
  const ignored = flags.ignore?.map((name) => findColumn(table, name)) ?? [];
  const group = flags.group === undefined ? undefined : findColumn(table, flags.group);
  const used = table.columns.filter((column) => column === group || !ignored.includes(column));
  const cells = digest(...used.map((column) => digest(JSON.stringify(column))));
  const settings = toJson([
    findColumn(table, target).position,
    { ...settingsOf(flags), task: flags.task, group: group?.position },
  ]);
  return `table ${cells.slice(0, 8)} with settings ${digest(settings).slice(0, 8)}`;
}

/** A saved run settles the held-out rows and the measure, so it is read before the search begins. */
async function savedRun(path: string, problem: string): Promise<SavedRun | undefined> {
  const { checkpointFile } = await import("@pdt-opt/node");
  const file = checkpointFile(path, { problem });
  const saved = file.load();
  file.close();
  return saved;
}

/** `--target`, or else a last column that the file declares to be classes, as ARFF files do. */
function targetOf({ columns }: Table, { target }: SelectFlags): string | number {
  if (target !== undefined) return target;
  const last = columns[columns.length - 1];
  if (!last.nominal) {
    throw new RangeError(
      `required option '--target <column>' not specified: name the column to predict; the last is ${columnLabel(last)}`,
    );
  }
  note(
    printable(`The target is the last attribute, ${columnLabel(last)}; --target names another.`),
  );
  return last.position;
}

async function select(table: Table, flags: SelectFlags): Promise<AnySelection> {
  const { ignore, group, checkpoint, algorithm, quiet, maxEvaluations, maxSeconds, out } = flags;
  const target = targetOf(table, flags);
  const problem = checkpoint === undefined ? "" : problemName(table, target, flags);
  const saved = checkpoint === undefined ? undefined : await savedRun(checkpoint, problem);
  return selectFeatures({
    ...settingsOf(flags),
    table,
    target,
    ignore,
    group,
    task: flags.task ?? "auto",
    seed: flags.seed ?? saved?.snapshot.seed,
    // Only to be read: `runSearch` opens the file itself, and writes it.
    checkpoint: saved && { load: () => saved, begin() {}, arrived() {}, close() {} },
    maxEvaluations,
    maxSeconds,
    repeats: flags.repeats ?? (out === undefined ? 0 : REPEATS_FOR_REPORT),
    signal: interruptSignal(),
    search(search, repeat) {
      if (repeat === 0) return runSearch(search, { ...flags, out: undefined }, { problem });
      if (repeat === 1 && !quiet && process.stderr.isTTY) {
        note("Repeating the search, to count how often each feature is chosen.");
      }
      return runSearch(search, { algorithm, quiet });
    },
  });
}

export async function run(path: string, flags: SelectFlags): Promise<void> {
  const { out } = flags;
  const table = await readTableFile(path, flags);
  if (out !== undefined) prepareSelectionFolder(out, path);
  let selection: AnySelection;
  try {
    selection = await select(table, flags);
  } catch (error) {
    if (error instanceof Error) error.message = aboutFile(path, error.message);
    throw error;
  }
  for (const warning of selection.warnings) {
    if (!table.warnings.includes(warning)) warn(aboutFile(path, warning));
  }
  print(flags.json ? toJson(selection) : formatSelection(selection));
  if (out !== undefined) {
    const name = path === "-" ? "standard input" : basename(path);
    await writeSelectionFolder(out, name, table, selection, flags.group);
  }
}
