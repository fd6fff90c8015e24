import { join } from "node:path";
import { algorithmNamed, algorithmNames } from "@pdt-opt/baselines";
import {
  benchmark,
  describeSuite,
  type ExperimentOptions,
  type SuiteName,
  summarize,
} from "@pdt-opt/benchmarks";
import { experimentReport, iohanalyzerFiles } from "@pdt-opt/report";
import { conduct } from "../../experiment/conduct.ts";
import type { ExperimentFlags } from "../../experiment/flags.ts";
import { loadOwnModules, type OwnModules } from "../../experiment/own-modules.ts";
import { publish } from "../../experiment/publish.ts";
import { threadExecutor } from "../../experiment/thread-executor.ts";
import { writeOutFiles } from "../../out-folder.ts";
import { warn } from "../../output.ts";

/** The flags of `pdt bench` as commander parses them. */
export interface BenchFlags extends ExperimentFlags {
  readonly suite?: SuiteName;
  readonly algorithms?: string[];
  readonly problems?: string[];
  readonly dimension?: number;
  readonly instance?: number[];
}

const USUAL_ALGORITHMS = ["auto", "pdt", "ga", "one-plus-one", "random"];
const USUAL_PARETO_ALGORITHMS = ["auto", "nsga2", "random"];

/** What `all` stands for. NSGA-II runs on one objective too, but is no baseline there. */
function allAlgorithms(suite: SuiteName | undefined): string[] {
  return algorithmNames.filter((name) =>
    suite === "pareto" ? algorithmNamed(name).multiObjective : name !== "nsga2",
  );
}

function checkFlags(paths: readonly string[], flags: BenchFlags): void {
  if (paths.length > 0) {
    const names = ["suite", "problems", "dimension", "instance", "gray"] as const;
    const stray = names.find((name) => flags[name] !== undefined);
    if (stray)
      throw new RangeError(`--${stray} is for built-in suites, not modules like ${paths[0]}`);
  } else if (flags.suite === undefined) {
    throw new RangeError(
      "give --suite paper, shifted, pbo, bbob, bbob-mixint or pareto, or one or more problem modules",
    );
  } else if (flags.maximize) {
    throw new RangeError("--maximize is for problem modules: a suite has its own direction");
  } else if (flags.gray && flags.suite !== "paper" && flags.suite !== "shifted") {
    const reason = flags.suite === "pbo" ? "has no numbers to code" : "always has Gray coding";
    throw new RangeError(`--gray is for the suites paper and shifted: ${flags.suite} ${reason}`);
  }
}

function suiteProblems(suite: SuiteName, flags: BenchFlags): ExperimentOptions["problems"] {
  const { dimension, instance: instances = [1] } = flags;
  const { problems, leftOut } = describeSuite(suite, { dimension });
  if (!flags.problems) for (const reason of leftOut) warn(`${reason}, so it is left out`);
  return (flags.problems ?? problems).flatMap((name) =>
    instances.map((instance) => benchmark(suite, name, { dimension, instance })),
  );
}

export async function run(paths: string[], flags: BenchFlags): Promise<void> {
  checkFlags(paths, flags);
  const { suite, maximize, maxEvaluations } = flags;
  const usual = suite === "pareto" ? USUAL_PARETO_ALGORITHMS : USUAL_ALGORITHMS;
  const listed = (flags.algorithms ?? usual).flatMap((name) =>
    name === "all" ? allAlgorithms(suite) : name,
  );
  const files = listed.filter((name) => /[./\\]/.test(name));
  const modules: OwnModules = { problems: paths, algorithms: files, maximize };
  const own = await loadOwnModules(modules);
  const problems = suite ? suiteProblems(suite, flags) : own.problems;
  const algorithms = listed.map((name) => own.algorithms[files.indexOf(name)] ?? name);

  const builtIn = paths.length + files.length === 0;
  if (flags.redis !== undefined && !builtIn) {
    throw new RangeError("--redis is for the built-in suites and algorithms: jobs carry no code");
  }
  const executor =
    flags.redis === undefined
      ? threadExecutor(flags.workers, builtIn ? undefined : modules)
      : (await import("../../experiment/redis-executor.ts")).redisExecutor(flags.redis);
  const experiment = await conduct({ problems, algorithms, maxEvaluations }, executor, flags);
  writeOutFiles(join(flags.out, "iohanalyzer"), iohanalyzerFiles(experiment));

  const summary = summarize(experiment);
  if (summary.problems.length === 0) return;
  const { records, ...design } = experiment;
  const { measurements, comparison } = summary;
  const json = {
    ...design,
    finished: records.length,
    meanRanks: comparison?.meanRanks,
    measurements: measurements.flat(),
    comparison,
  };
  const tables = measurements.length === 1 ? ["measurements"] : ["means", "overview"];
  await publish(experimentReport(experiment, summary), { tables, json }, flags);
}
