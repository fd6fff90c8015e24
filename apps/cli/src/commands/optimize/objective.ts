import type { Evaluator, OptimizeOptions, Space } from "@pdt-opt/core";
import { commandEvaluator, threadEvaluator } from "@pdt-opt/node";
import { digest } from "../../digest.ts";
import { libraryAliases, loadProblemModule } from "../../problem-module.ts";
import type { ObjectiveFlags } from "./objective-flags.ts";
import { commandRevision, moduleRevision } from "./revision.ts";
import { stopWithoutScores } from "./unscored-outputs.ts";

/** What the arguments say to evaluate: a module, a command, or a space whose command is elsewhere. */
export interface Objective {
  readonly title: string;
  /** The module's file, if it is one. */
  readonly path?: string;
  readonly options: OptimizeOptions<Space>;
  /** Changes when the code does. */
  readonly revision: string | undefined;
  /** Evaluates on that many threads or processes of this machine. */
  evaluator(workers: number | undefined): Evaluator;
}

const USAGE = "pdt optimize problem.ts, or pdt optimize --space space.json -- command …";

async function readModule(words: readonly string[], flags: ObjectiveFlags): Promise<Objective> {
  const [path] = words;
  if (words.length === 0) throw new RangeError(`name a problem module or a command: ${USAGE}`);
  if (words.length > 1 || flags.persistent || flags.scorePattern !== undefined) {
    throw new RangeError(`a command needs --space, to say what its variables are: ${USAGE}`);
  }
  if (path.endsWith(".json")) throw new RangeError(`${path}: a space goes after --space: ${USAGE}`);
  const options = await loadProblemModule(path);
  const { timeout: timeoutSeconds, retries } = flags;
  return {
    title: path,
    path,
    options,
    revision: moduleRevision(path),
    evaluator: (workers) =>
      threadEvaluator(path, { workers, timeoutSeconds, retries, alias: libraryAliases() }),
  };
}

export async function readObjective(
  words: readonly string[],
  flags: ObjectiveFlags,
): Promise<Objective> {
  const { space, timeout: timeoutSeconds, retries, persistent, scorePattern } = flags;
  if (space === undefined) return readModule(words, flags);
  if (words.length === 0 && scorePattern !== undefined) {
    throw new RangeError("--score-pattern needs the command whose output it reads, after --");
  }
  const { isModule, readSpace } = await import("./read-space.ts");
  const parts = [isModule(space) && moduleRevision(space), scorePattern].filter(
    Boolean,
  ) as string[];
  const command = words.length > 0 ? commandRevision(words) : undefined;
  return {
    title: words.join(" ") || space,
    options: stopWithoutScores(await readSpace(space)),
    revision: command && parts.length > 0 ? digest(command, ...parts) : command,
    evaluator(workers) {
      if (words.length === 0) {
        throw new RangeError(`--space needs a command: --space ${space} -- python3 score.py`);
      }
      return commandEvaluator(words, {
        workers,
        timeoutSeconds,
        retries,
        persistent,
        scorePattern,
      });
    },
  };
}
