import {
  type Evaluator,
  evaluationState,
  type RankedCandidate,
  RunError,
  rankSavedRun,
  type SavedRun,
} from "@pdt-opt/core";
import type { Fingerprint } from "@pdt-opt/node";
import { formatNumber } from "./format-result.ts";
import { note, printable, warn } from "./output.ts";
import { hasFront, optimizeProblem, type Problem } from "./problem.ts";

type Score = Partial<Pick<RankedCandidate, "value" | "values">> & { readonly violation: number };

function describeScore({ value, values, violation }: Score): string {
  const numbers = values === undefined ? [value] : Object.values(values);
  return (
    numbers.map((each) => formatNumber(Number(each))).join(" and ") +
    (violation > 0 ? ` with violation ${formatNumber(violation)}` : "")
  );
}

/** The best that the run itself has scored. A `known` result may have come from other code. */
function scoredByRun(saved: SavedRun): RankedCandidate | undefined {
  // A mean over instances cannot be checked by one evaluation.
  const leaders = saved.snapshot.found.instances ? [] : rankSavedRun(saved).leaders();
  const leader = leaders.find(({ number }) => number > 0);
  if (leader) return leader;
  for (const each of saved.evaluations ?? []) if (evaluationState(each) === "finished") return each;
  return undefined;
}

/** A program that names its files by PDT_EVALUATION must not overwrite those of evaluation 1. */
function numberedZero(evaluator: Evaluator): Evaluator {
  return {
    async open(run) {
      const session = await evaluator.open(run);
      return {
        evaluate: (candidates, batch) => session.evaluate(candidates, { ...batch, numbers: [0] }),
        close: () => session.close?.(),
      };
    },
  };
}

/** An evaluation names its instance as it is, or by its place in the list. */
function instanceNamed({ instances }: Problem, name: string | number): unknown {
  return typeof instances !== "object" ||
    instances.every((each) => typeof each === "string" || typeof each === "number")
    ? name
    : instances[Number(name) - 1];
}

async function scoreAgain(
  options: Problem,
  { candidate, instance }: RankedCandidate,
): Promise<string> {
  const { space, objective, constraints, directions, signal } = options;
  const evaluator = options.evaluator && numberedZero(options.evaluator);
  const instances = instance === undefined ? undefined : [instanceNamed(options, instance)];
  const once = { instances, initial: [candidate], maxEvaluations: 1, onWarning() {} };
  try {
    const result = await optimizeProblem({
      space,
      objective,
      constraints,
      directions,
      evaluator,
      signal,
      ...once,
    });
    if (!hasFront(result)) return describeScore(result);
    return describeScore({ ...(result.nearest ?? result.front[0]), violation: result.violation });
  } catch (error) {
    if (!(error instanceof RunError) || signal?.aborted) throw error;
    return `nothing (${error.message})`;
  }
}

/**
 * Throws if the checkpoint at `path`, whose code was named `before`, is of another objective. A mended
 * one is told from another by the only thing that matters: its scores.
 */
export async function checkRevision(
  path: string,
  options: Problem,
  saved: SavedRun,
  before: string,
  revision: Fingerprint | undefined,
): Promise<void> {
  if (before === revision?.name) return;
  const old = revision?.inFirstRelease();
  const seemsUnchanged = before === old?.name;
  if (seemsUnchanged && (!old.mayMissEdits || options.noisy)) return;
  const scored = scoredByRun(saved);
  if (!scored) return;
  const [was, now] = [describeScore(scored), await scoreAgain(options, scored)];
  if (seemsUnchanged) {
    // It may only be noisy, which the first release had no flag to say.
    if (now === was) return;
    return warn(
      `a candidate that scored ${was} now scores ${now}. ${path} is of an earlier release, which did not notice every edit; if the objective has changed, name another file`,
    );
  }
  if (now !== was) {
    const noise = options.noisy ? ", which may be noise" : "";
    throw new RangeError(
      `${path} holds a run of another problem: the objective has changed, and a candidate that scored ${was}${scored.repeats ? " on average" : ""} now scores ${now}${noise}\nName another file to start afresh, or add --trust-checkpoint to go on with the saved scores.`,
    );
  }
  note(`The objective has changed since ${printable(path)} was written, but still gave ${now}.`);
}
