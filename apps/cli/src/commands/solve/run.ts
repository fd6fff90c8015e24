import { type Result, RunError } from "@pdt-opt/core";
import {
  type FormatName,
  type InstanceFile,
  loadInstances,
  type Problem,
  problemOf,
} from "@pdt-opt/problems";
import { digest } from "../../digest.ts";
import { aboutFile, readInputFile } from "../../input-file.ts";
import { note, print, printable, toJson } from "../../output.ts";
import { runSearch } from "../../run-search.ts";
import type { SolveFlags } from "./flags.ts";
import { type Answer, formatAnswer } from "./format-answer.ts";

const MAX_FILE_BYTES = 100_000_000;

/** The easier of `--stop-at` and the bound, since nothing lies beyond the bound. */
function targetOf({ bound, direction }: Problem, stopAt = bound): number {
  return direction === "maximize" ? Math.min(bound, stopAt) : Math.max(bound, stopAt);
}

/** The library's one option is two flags here. */
function withDirectionFlags(message: string): string {
  return message.replace("the direction option", "--minimize or --maximize");
}

async function parse(bytes: Uint8Array, flags: SolveFlags): Promise<Required<InstanceFile>> {
  const { capacity, weight, value, delimiter, encoding, decimal, sheet } = flags;
  try {
    const { warnings = [], ...file } = await loadInstances(bytes, {
      format: flags.format as FormatName | undefined,
      direction: flags.minimize ? "minimize" : flags.maximize ? "maximize" : undefined,
      ...{ capacity, weight, value, delimiter, encoding, decimal, sheet },
    });
    return { ...file, warnings: warnings.map(withDirectionFlags) };
  } catch (error) {
    if (error instanceof Error) error.message = withDirectionFlags(error.message);
    throw error;
  }
}

export async function run(path: string, flags: SolveFlags): Promise<void> {
  const { format, instances } = await readInputFile(path, MAX_FILE_BYTES, (bytes) =>
    parse(bytes, flags),
  );
  const count = instances.length;
  const number = flags.instance ?? 1;
  const holds = aboutFile(path, `the file holds ${count} instance${count === 1 ? "" : "s"}`);
  if (number > count) throw new RangeError(`${holds}, so there is no --instance ${number}`);
  if (count > 1 && flags.instance === undefined) {
    note(printable(`${holds}; solving the first. Choose another with --instance 1 to ${count}.`));
  }

  const { kind, name, labels, data } = instances[number - 1];
  const problem = problemOf(instances[number - 1]);
  const answer = (result: Result<Uint8Array>): Answer => {
    const solution = problem.solution(result.best);
    return {
      ...result,
      value: solution.value,
      feasible: solution.feasible,
      format,
      instance: number,
      instances: count,
      name,
      direction: problem.direction,
      bound: problem.bound,
      optimal: solution.feasible && solution.value === problem.bound,
      solution: {
        ...solution,
        chosen: solution.chosen.map((index) => index + 1),
        labels: labels && solution.chosen.map((index) => labels[index]),
      },
    };
  };
  const show = (result: Result<Uint8Array>): void =>
    print((flags.json ? toJson : formatAnswer)(answer(result)));

  // The default budget is a count and not a time, so that a seed repeats the run.
  const maxEvaluations = flags.maxSeconds === undefined ? problem.budget : undefined;
  const algorithm = flags.algorithm === problem.algorithm.name ? undefined : flags.algorithm;
  try {
    const result = await runSearch(
      { ...problem, maxEvaluations },
      { ...flags, algorithm, stopAt: targetOf(problem, flags.stopAt) },
      {
        problem: flags.checkpoint && `${kind} ${digest(JSON.stringify(data))}`,
        title: path === "-" ? "standard input" : path,
        files: (found) => ({ "result.json": `${toJson(answer(found), 2)}\n` }),
      },
    );
    show(result);
  } catch (error) {
    if (error instanceof RunError && error.result) show(error.result as Result<Uint8Array>);
    throw error;
  }
}
