import { checkOptions, type OptionRule, optionRules } from "@pdt-opt/core";
import {
  BBOB_FUNCTIONS,
  type BbobBenchmark,
  bbobBenchmark,
  type MixintSpace,
  mixintBenchmark,
} from "./bbob/bbob-benchmark.ts";
import type { SuiteBenchmark, SuiteName } from "./benchmark.ts";
import { paperFunctions } from "./paper/functions.ts";
import { type GridBenchmark, gridBenchmark } from "./paper/grid-benchmark.ts";
import type { ParetoBenchmark } from "./pareto/pareto-benchmark.ts";
import { describePareto, findPareto } from "./pareto/suite.ts";
import { PBO_FUNCTIONS } from "./pbo/functions.ts";
import { type PboBenchmark, pboBenchmark } from "./pbo/pbo-benchmark.ts";
import type { PboFunction } from "./pbo/pbo-function.ts";
import type { SuiteDescription, SuiteOptions } from "./suite-description.ts";

interface Suite {
  readonly members: readonly Pick<PboFunction, "title" | "needs">[];
  readonly dimension: number;
  readonly maxEvaluations: number;
  readonly rules: Record<keyof SuiteOptions, OptionRule>;
  create(index: number, dimension: number, instance: number): Omit<SuiteBenchmark, "problem">;
}

const { whole } = optionRules;
const GRID = { members: paperFunctions, dimension: 5, maxEvaluations: 3030 };
const BBOB = { members: BBOB_FUNCTIONS, dimension: 5, maxEvaluations: 10_000 };

/** Far above this, the seeds of COCO's generator would pass its modulus. */
const BBOB_INSTANCE = whole(1, 100_000);

const SUITES: Record<Exclude<SuiteName, "pareto">, Suite> = {
  paper: {
    ...GRID,
    rules: {
      dimension: whole(2, 1000),
      instance: ["1 (the suite shifted has more)", (value) => value === 1],
    },
    create: (index, dimension) => gridBenchmark(paperFunctions[index], dimension),
  },
  shifted: {
    ...GRID,
    rules: { dimension: whole(2, 1000), instance: whole(1, 2 ** 31) },
    create: (index, ...form) => gridBenchmark(paperFunctions[index], ...form),
  },
  pbo: {
    members: PBO_FUNCTIONS,
    dimension: 100,
    maxEvaluations: 3000,
    rules: { dimension: whole(2, 100_000), instance: whole(1, 100) },
    create: (index, ...form) => pboBenchmark(`f${index + 1}`, PBO_FUNCTIONS[index], ...form),
  },
  // Above 40 dimensions COCO changes to other, large-scale definitions.
  bbob: {
    ...BBOB,
    rules: { dimension: whole(2, 40), instance: BBOB_INSTANCE },
    create: bbobBenchmark,
  },
  "bbob-mixint": {
    ...BBOB,
    rules: {
      dimension: optionRules.number(
        "a multiple of 5, from 5 to 40",
        (n) => n % 5 === 0 && n >= 5 && n <= 40,
      ),
      instance: BBOB_INSTANCE,
    },
    create: mixintBenchmark,
  },
};

function findSuite(name: keyof typeof SUITES, options: SuiteOptions): Suite {
  if (!Object.hasOwn(SUITES, name)) {
    const known = [...Object.keys(SUITES), "pareto"].join(", ");
    throw new RangeError(`unknown suite ${JSON.stringify(name)}; choose one of ${known}`);
  }
  checkOptions(`suite ${name}`, options, SUITES[name].rules);
  return SUITES[name];
}

function obstacle({ title, needs }: Suite["members"][number], index: number, n: number): string[] {
  if (!needs || needs[1](n)) return [];
  return [`f${index + 1} (${title}) needs a dimension that is ${needs[0]}, not ${n}`];
}

/** The problems and defaults of a suite. */
export function describeSuite(name: SuiteName, options: SuiteOptions = {}): SuiteDescription {
  if (name === "pareto") return describePareto(options);
  const suite = findSuite(name, options);
  const { dimension = suite.dimension } = options;
  const obstacles = suite.members.map((member, index) => obstacle(member, index, dimension));
  return {
    dimension,
    maxEvaluations: suite.maxEvaluations,
    problems: obstacles.flatMap((found, index) => (found.length > 0 ? [] : [`f${index + 1}`])),
    leftOut: obstacles.flat(),
  };
}

/** One problem of a suite, by its name ("f7"), number or title. */
export function benchmark(
  suite: "paper" | "shifted",
  problem: string | number,
  options?: SuiteOptions,
): GridBenchmark;
export function benchmark(
  suite: "pbo",
  problem: string | number,
  options?: SuiteOptions,
): PboBenchmark;
export function benchmark(
  suite: "bbob",
  problem: string | number,
  options?: SuiteOptions,
): BbobBenchmark;
export function benchmark(
  suite: "bbob-mixint",
  problem: string | number,
  options?: SuiteOptions,
): BbobBenchmark<MixintSpace>;
export function benchmark(
  suite: "pareto",
  problem: string | number,
  options?: SuiteOptions,
): ParetoBenchmark;
export function benchmark(
  suite: SuiteName,
  problem: string | number,
  options?: SuiteOptions,
): SuiteBenchmark;
export function benchmark(
  name: SuiteName,
  problem: string | number,
  options: SuiteOptions = {},
): SuiteBenchmark | ParetoBenchmark {
  if (name === "pareto") return findPareto(problem, options);
  const suite = findSuite(name, options);
  const { dimension = suite.dimension, instance = 1 } = options;
  const wanted = String(problem).toLowerCase();
  const index = suite.members.findIndex(({ title }, i) =>
    [`f${i + 1}`, `${i + 1}`, title.toLowerCase()].includes(wanted),
  );
  if (index < 0) {
    throw new RangeError(
      `suite ${name} has no problem ${JSON.stringify(problem)}; it has f1 to f${suite.members.length}`,
    );
  }
  const [reason] = obstacle(suite.members[index], index, dimension);
  if (reason) throw new RangeError(`suite ${name}: ${reason}`);
  return suite.create(index, dimension, instance) as SuiteBenchmark;
}
