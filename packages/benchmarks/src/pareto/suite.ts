import { checkOptions, type OptionRule } from "@pdt-opt/core";
import type { SuiteDescription, SuiteOptions } from "../suite-description.ts";
import { type ParetoBenchmark, paretoBenchmarks } from "./pareto-benchmark.ts";

const ONE_INSTANCE: OptionRule = ["1, the only one", (value) => value === 1];

const names = (): string[] => paretoBenchmarks.map(({ name }) => name);

export function describePareto(options: SuiteOptions): SuiteDescription {
  checkOptions("suite pareto", options, {
    dimension: ["left out, because each problem has its own", () => false],
    instance: ONE_INSTANCE,
  });
  const dimension = Math.max(...paretoBenchmarks.map((each) => each.dimension));
  return { dimension, maxEvaluations: 5000, problems: names(), leftOut: [] };
}

/** By its name, its number or its title. */
export function findPareto(problem: string | number, options: SuiteOptions): ParetoBenchmark {
  const wanted = String(problem).toLowerCase();
  const found = paretoBenchmarks.find(({ name, title }, i) =>
    [name, `${i + 1}`, title.toLowerCase()].includes(wanted),
  );
  if (!found) {
    throw new RangeError(
      `suite pareto has no problem ${JSON.stringify(problem)}; it has ${names().join(", ")}`,
    );
  }
  checkOptions("suite pareto", options, {
    dimension: [`${found.dimension} for ${found.name}`, (value) => value === found.dimension],
    instance: ONE_INSTANCE,
  });
  return found;
}
