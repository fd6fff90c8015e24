import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { RunError } from "@pdt-opt/core";
import { checkpointFile } from "@pdt-opt/node";
import { applyFlags } from "../../apply-flags.ts";
import type { Flags } from "../../flags.ts";
import { withInstances } from "../../instances-flag.ts";
import { warn } from "../../output.ts";
import { type AnyResult, type AnySearch, type Problem, searchProblem } from "../../problem.ts";
import { isModule, readSpace } from "../optimize/read-space.ts";
import type { StoredSearchFlags } from "./flags.ts";

/** How long a command waits for others to be done with the checkpoint. */
const WAIT_SECONDS = 600;

/** The flags that a checkpoint remembers, so that each later call makes the same search. */
const REMEMBERED = [
  "algorithm",
  "noisy",
  "expensive",
  "maxEvaluations",
  "stopAt",
  "seed",
  "maximize",
  "directions",
] as const;

/** A checkpoint's `notes.ask`. */
interface Settings extends Pick<Flags, (typeof REMEMBERED)[number]> {
  /** The module given as `--space`, from the checkpoint's folder. */
  module?: string;
}

export function resultSoFar(search: AnySearch): AnyResult | undefined {
  try {
    return search.result();
  } catch (error) {
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

function rememberedModule({ checkpoint }: StoredSearchFlags, module: string): string {
  const path = resolve(dirname(checkpoint), module);
  if (existsSync(path)) return path;
  throw new RangeError(`${checkpoint} was begun with ${path}, which is gone; name it with --space`);
}

function updateSettings(before: Settings | undefined, flags: StoredSearchFlags): Settings {
  const { checkpoint, space } = flags;
  const settings: Settings = { ...before };
  for (const name of REMEMBERED) Object.assign(settings, { [name]: flags[name] ?? settings[name] });
  if (space !== undefined) {
    settings.module = isModule(space) ? relative(dirname(checkpoint), space) : undefined;
  }
  return settings;
}

/** A problem module's options, less those that are about evaluating. */
function searchOptions(problem: object): Problem {
  const entries = Object.entries(problem).filter(([name]) => {
    const unused = ["concurrency", "keepBusy", "maxSeconds", "checkpoint"].includes(name);
    if (unused) warn(`the module's ${name} does nothing with pdt ask and pdt tell`);
    return !unused;
  });
  return Object.fromEntries(entries) as Problem;
}

/**
 * Gives `use` the search that a checkpoint holds, and saves it afterwards. Other commands wait
 * meanwhile. `extend` may add to its options.
 */
export async function withStoredSearch<T>(
  flags: StoredSearchFlags,
  use: (search: AnySearch, options: Problem) => T,
  extend: (options: Problem) => Promise<Problem> | Problem = (options) => options,
): Promise<T> {
  const path = flags.checkpoint;
  const notes: { ask?: Settings } = {};
  const given = flags.space === undefined ? undefined : await readSpace(flags.space);
  const file = checkpointFile(path, { notes: () => Object(notes), waitSeconds: WAIT_SECONDS });
  const saved = file.load();
  let search: AnySearch;
  let options: Problem;
  try {
    Object.assign(notes, saved?.notes);
    if (saved && !notes.ask && !given) {
      warn(
        `${path} was not begun by pdt ask, and holds only the space of its problem; if that has allowed, constraints or repair, name its module with --space`,
      );
    }
    const settings = updateSettings(notes.ask, flags);
    notes.ask = settings;
    const problem =
      given ??
      (settings.module === undefined
        ? saved && { space: saved.snapshot.space }
        : await readSpace(rememberedModule(flags, settings.module)));
    if (!problem) throw new RangeError(`${path} holds no run; begin one with pdt ask --space FILE`);
    const { direction, directions } = saved?.snapshot ?? {};
    const instances = saved?.snapshot.found.instances;
    const defaults = {
      ...(directions ? { directions } : { direction }),
      instances,
      onWarning: warn,
    };
    // Whoever tells the results can see for themselves that all have failed.
    const base = { ...defaults, ...searchOptions(problem), maxInitialFailures: Infinity };
    options = await extend(await withInstances(applyFlags(base, { ...flags, ...settings }), flags));
    search = searchProblem({ ...options, checkpoint: file });
  } catch (error) {
    file.close();
    if (error instanceof Error && error.message.startsWith("cannot resume")) {
      error.message = `${path}: ${error.message}`;
    }
    throw error;
  }
  try {
    return use(search, options);
  } finally {
    search.close();
  }
}
