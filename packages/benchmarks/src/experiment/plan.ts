import { algorithmNamed, algorithmNames } from "@pdt-opt/baselines";
import { checkOptions, DEFAULT_MAX_EVALUATIONS, type OptionRule, optionRules } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
import type { Benchmark } from "../benchmark.ts";
import { deriveSeed } from "../derive-seed.ts";
import { isPareto, type ParetoBenchmark } from "../pareto/pareto-benchmark.ts";
import { describeSuite } from "../suites.ts";
import { type Entrant, findAlgorithm } from "./execute-run.ts";
import type { Experiment, ExperimentOptions, ExperimentProblem } from "./experiment.ts";
import { BUDGET, CODE, NAME, type PlannedRun, SEED } from "./planned-run.ts";

const MOST_RUNS = 1_000_000;

const [, isName] = NAME;

const listOf = (words: string, test: (item: unknown) => boolean): OptionRule => [
  `a list of one or more ${words}`,
  (list) => Array.isArray(list) && list.length > 0 && list.every(test),
];

const RULES: Record<keyof ExperimentOptions, OptionRule> = {
  problems: listOf("like { name, problem: () => ({ space, objective }) }", (item) => {
    const { name, problem } = Object(item);
    return isName(name) && typeof problem === "function";
  }),
  algorithms: listOf("names, or like { name, algorithm }", (item) => {
    const { name, algorithm } = Object(item);
    return isName(item) || (isName(name) && algorithm !== undefined);
  }),
  runs: optionRules.whole(1),
  seed: SEED,
  maxEvaluations: BUDGET,
  code: CODE,
  executor: optionRules.function,
  signal: ["an AbortSignal", (signal) => typeof Object(signal).addEventListener === "function"],
  onRun: optionRules.function,
};

const nameOf = (algorithm: string | Entrant): string =>
  typeof algorithm === "string" ? algorithm : algorithm.name;

function nameAlgorithms({ algorithms }: ExperimentOptions): string[] {
  const names = algorithms.map(nameOf);
  for (const each of algorithms) if (typeof each === "string") algorithmNamed(each);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new RangeError(`the algorithm ${JSON.stringify(repeated)} is listed twice`);
  return names;
}

function checkMultiObjective({ algorithms }: ExperimentOptions, problem: ExperimentProblem): void {
  const own = algorithms.filter((each) => typeof each !== "string");
  const { maxEvaluations } = problem;
  const unable = algorithms
    .map(nameOf)
    .filter((algorithm) => !findAlgorithm({ algorithm, maxEvaluations }, own).multiObjective);
  if (unable.length === 0) return;
  const able = algorithmNames.filter((name) => algorithmNamed(name).multiObjective);
  throw new RangeError(
    `the suite pareto has several objectives, which ${unable.join(", ")} cannot search; choose from ${able.join(", ")}`,
  );
}

function describeProblem(
  instances: (Benchmark | ParetoBenchmark)[],
  budget: number | undefined,
): ExperimentProblem {
  const [first] = instances;
  const { name, title, suite, dimension } = first;
  for (const [i, each] of instances.entries()) {
    const twin = instances.findIndex(({ instance }) => instance === each.instance) < i;
    if (twin || each.suite !== suite || each.dimension !== dimension) {
      throw new RangeError(
        `the problem ${JSON.stringify(name)} is listed twice; only its instances may share a name`,
      );
    }
  }
  const usual = suite ? describeSuite(suite).maxEvaluations : DEFAULT_MAX_EVALUATIONS;
  if (isPareto(first)) {
    const { dimension, instance } = first;
    const maxEvaluations = budget ?? usual;
    return {
      name,
      title,
      suite,
      dimension,
      direction: "maximize",
      instances: [instance],
      maxEvaluations,
    };
  }
  const options = first.problem();
  if ("directions" in options) {
    throw new RangeError(
      `the problem ${JSON.stringify(name)} has several objectives; experiments take those only from the suite pareto, which gives hypervolume a scale`,
    );
  }
  const { space, direction = "minimize", maxEvaluations } = options;
  const { optimum, tolerance } = first;
  return {
    name,
    title,
    suite,
    dimension: dimension ?? createCodec(space).length,
    direction,
    optimum,
    tolerance,
    instances: instances.flatMap(({ instance }) => instance ?? []),
    maxEvaluations: budget ?? maxEvaluations ?? usual,
  };
}

/** Checks `options`, and gives the experiment with no records, and its runs in the records' order. */
export function plan(options: ExperimentOptions): [Experiment, PlannedRun[]] {
  checkOptions("runExperiment", options, RULES);
  if (!options.problems || !options.algorithms) {
    throw new TypeError("runExperiment: problems and algorithms are required");
  }
  const { runs = 30, seed = 1, code = "binary" } = options;
  const algorithms = nameAlgorithms(options);
  const count = options.problems.length * algorithms.length * runs;
  if (count > MOST_RUNS) {
    throw new RangeError(`${count} runs in all are past the limit of ${MOST_RUNS}; ask for fewer`);
  }
  const problems: ExperimentProblem[] = [];
  const planned: PlannedRun[] = [];
  for (const problem of new Set(options.problems.map(({ name }) => name))) {
    const instances = options.problems.filter(({ name }) => name === problem);
    const described = describeProblem(instances, options.maxEvaluations);
    problems.push(described);
    if (described.suite === "pareto") checkMultiObjective(options, described);
    for (const { suite, dimension, instance } of instances) {
      const shared = { suite, problem, dimension, instance, code };
      const identity = [suite ?? "", problem, dimension ?? 0, instance ?? 0];
      for (const algorithm of algorithms) {
        for (let run = 1; run <= runs; run++) {
          const own = deriveSeed(seed, ...identity, algorithm, run);
          planned.push({
            ...shared,
            algorithm,
            run,
            seed: own,
            maxEvaluations: described.maxEvaluations,
          });
        }
      }
    }
  }
  return [{ problems, algorithms, runs, seed, code, planned: count, records: [] }, planned];
}
