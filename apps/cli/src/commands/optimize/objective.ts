import type { Evaluator, OptimizeOptions, Space } from "@pdt-opt/core";
import {
  commandEvaluator,
  type Fingerprint,
  fingerprint,
  threadEvaluator,
  traceImports,
} from "@pdt-opt/node";
import { warn } from "../../output.ts";
import { libraryAliases, loadProblemModule } from "../../problem-module.ts";
import { spellOptions } from "../../spell-options.ts";
import type { ObjectiveFlags } from "./objective-flags.ts";
import { stopWithoutScores } from "./unscored-outputs.ts";

type Options = OptimizeOptions<Space>;

/** What the arguments say to evaluate: a module, a command, or a space whose command is elsewhere. */
export interface Objective {
  readonly title: string;
  /** The module's file, if it is one. */
  readonly path?: string;
  readonly options: Options;
  /** Names the code, where a checkpoint or Redis asks for that and some code is given. */
  readonly revision: Fingerprint | undefined;
  /** What runs and workers are matched by. Undefined where the code is the workers' alone. */
  readonly problem: string | undefined;
  /** Evaluates on that many threads or processes of this machine. */
  evaluator(workers: number | undefined): Evaluator;
}

const USAGE = "pdt optimize problem.ts, or pdt optimize --space space.json -- command …";

/**
 * Calls `load`, which loads the module at `path` if there is one, and names the code if need be.
 * `load` must import no file of this command, which would count as the user's.
 */
async function identify(
  load: () => Promise<Options>,
  path: string | undefined,
  command: readonly string[],
  { checkpoint, redis, problem, scorePattern, time, dependsOn }: ObjectiveFlags,
): Promise<Pick<Objective, "options" | "revision">> {
  const needed = checkpoint !== undefined || (redis !== undefined && problem === undefined);
  if (dependsOn && !needed) {
    warn("--depends-on does nothing here: it is for --checkpoint, or for matching workers by code");
  }
  if (!needed || (path === undefined && command.length === 0 && !dependsOn)) {
    return { options: await load(), revision: undefined };
  }
  const traced = path && (await traceImports(path, load, { alias: libraryAliases() }));
  const options = traced ? traced.loaded : await load();
  const module = traced ? { path, imports: traced.imports } : undefined;
  try {
    return { options, revision: fingerprint({ module, command, scorePattern, time, dependsOn }) };
  } catch (error) {
    if (error instanceof RangeError) error.message = spellOptions(error.message);
    throw error;
  }
}

async function readModule(words: readonly string[], flags: ObjectiveFlags): Promise<Objective> {
  const [path] = words;
  if (words.length === 0) throw new RangeError(`name a problem module or a command: ${USAGE}`);
  if (flags.time && words.length === 1 && /\.[cm]?[jt]s$/.test(path)) {
    throw new RangeError(
      `--time is for a command; let the objective of ${path} return its time, and give --noisy`,
    );
  }
  if (words.length > 1 || flags.time || flags.persistent || flags.scorePattern !== undefined) {
    throw new RangeError(`a command needs --space, to say what its variables are: ${USAGE}`);
  }
  if (path.endsWith(".json")) throw new RangeError(`${path}: a space goes after --space: ${USAGE}`);
  const { options, revision } = await identify(() => loadProblemModule(path), path, [], flags);
  if (options.evaluator && "concurrency" in flags) {
    warn(`--concurrency does not reach the evaluator of ${path}; set its workers there`);
  }
  const { timeout: timeoutSeconds, retries } = flags;
  return {
    title: path,
    path,
    options,
    revision,
    problem: flags.problem ?? revision?.name,
    evaluator: (workers) =>
      threadEvaluator(path, { workers, timeoutSeconds, retries, alias: libraryAliases() }),
  };
}

function checkTimed({ persistent, scorePattern, directions }: ObjectiveFlags): void {
  const others = {
    "--persistent": persistent,
    "--score-pattern": scorePattern,
    "--directions": directions,
  };
  const [misfit] = Object.entries(others).find(([, given]) => given !== undefined) ?? [];
  if (misfit) {
    throw new RangeError(
      `--time scores a command by how long it runs, so it cannot go with ${misfit}; let the command print its time, and give --noisy`,
    );
  }
}

export async function readObjective(
  words: readonly string[],
  flags: ObjectiveFlags,
): Promise<Objective> {
  const { space, timeout: timeoutSeconds, retries, persistent, scorePattern, time } = flags;
  if (space === undefined) return readModule(words, flags);
  if (words.length === 0 && scorePattern !== undefined) {
    throw new RangeError("--score-pattern needs the command whose output it reads, after --");
  }
  if (time) checkTimed(flags);
  const { isModule, readSpace } = await import("./read-space.ts");
  const module = isModule(space) ? space : undefined;
  // Without the command there is nothing to match workers by.
  const matching = words.length > 0 ? flags : { ...flags, redis: undefined };
  const { options, revision } = await identify(() => readSpace(space), module, words, matching);
  return {
    title: words.join(" ") || space,
    options: stopWithoutScores(time ? { ...options, noisy: true } : options),
    revision,
    problem: flags.problem ?? (words.length > 0 ? revision?.name : undefined),
    evaluator(workers) {
      if (words.length === 0) {
        throw new RangeError(`--space needs a command: --space ${space} -- python3 score.py`);
      }
      const settings = { workers, timeoutSeconds, retries, persistent, scorePattern, time };
      if (time && (flags.workers ?? workers ?? 1) > 1) {
        warn(
          "commands that run side by side disturb each other's timings, and the winner may be the one that suffers least; use one worker unless each has a machine's worth of cores, cache and disk",
        );
      }
      return commandEvaluator(words, settings);
    },
  };
}
