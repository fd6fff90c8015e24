import type { ExperimentProblem } from "@pdt-opt/benchmarks";

/** Whether `problem` is one of COCO's, whose results are given by COCO's conventions. */
export function isBbob({ suite }: ExperimentProblem): boolean {
  return suite === "bbob" || suite === "bbob-mixint";
}
