import { type Direction, real } from "@pdt-opt/core";
import type { RealVariable } from "@pdt-opt/encoding";
import type { Benchmark } from "../benchmark.ts";
import { CONSTRAINED } from "./constrained.ts";
import { DTLZ } from "./dtlz.ts";
import type { ParetoFunction } from "./pareto-function.ts";
import { WFG } from "./wfg.ts";
import { ZDT } from "./zdt.ts";

/** A problem of the suite `pareto`, with variables x1, x2, … and minimised objectives f1, f2, … */
export interface ParetoBenchmark {
  /** Such as "zdt1". */
  readonly name: string;
  readonly title: string;
  readonly suite: "pareto";
  readonly dimension: number;
  readonly instance: number;
  /** Hypervolume is measured with `ideal` at 0, `nadir` at 1 and the reference point at 1.1. */
  readonly ideal: readonly number[];
  readonly nadir: readonly number[];
  /** That of a dense sample of the true front, so just below the ceiling. Absent if unknown. */
  readonly frontHypervolume?: number;
  /** The options of `optimizePareto`. */
  problem(): {
    space: Record<string, RealVariable>;
    directions: Record<string, Direction>;
    objective(candidate: Readonly<Record<string, number>>): {
      values: Record<string, number>;
      constraints?: number[];
    };
  };
}

export function isPareto(benchmark: Benchmark | ParetoBenchmark): benchmark is ParetoBenchmark {
  return benchmark.suite === "pareto";
}

function toBenchmark(definition: ParetoFunction): ParetoBenchmark {
  const { bounds, objectives, constraints, ...facts } = definition;
  const variables = bounds.map((_, i) => `x${i + 1}`);
  const names = facts.ideal.map((_, k) => `f${k + 1}`);
  return {
    ...facts,
    suite: "pareto",
    dimension: bounds.length,
    instance: 1,
    problem: () => ({
      space: Object.fromEntries(bounds.map(([min, max], i) => [variables[i], real(min, max)])),
      directions: Object.fromEntries(names.map((name) => [name, "minimize"])),
      objective(candidate) {
        const x = variables.map((name) => candidate[name]);
        const values: Record<string, number> = {};
        for (const [k, value] of objectives(x).entries()) values[names[k]] = value;
        return constraints ? { values, constraints: constraints(x) } : { values };
      },
    }),
  };
}

/** The suite `pareto`: 17 problems of two or three objectives, as pymoo 0.6.2 defines them. */
export const paretoBenchmarks: readonly ParetoBenchmark[] = [
  ...ZDT,
  ...DTLZ,
  ...WFG,
  ...CONSTRAINED,
].map(toBenchmark);
