import { checkAdjustment } from "../adjust-p-values.ts";
import { checkOptions, checkProbability } from "../options.ts";
import type { CompareOptions } from "./comparison.ts";

/** Throws on an option that a comparison does not have, or on a value that it does not take. */
export function checkCompareOptions(options: CompareOptions): void {
  checkOptions(options, {
    higherIsBetter: null,
    alpha: null,
    control: null,
    postHoc: ["nemenyi", "wilcoxon", "dunn"],
    adjustment: null,
    tieCorrection: [true, false],
    missing: ["skip"],
    differences: [true, false],
    rope: null,
    seed: null,
  });
  if (options.alpha !== undefined) checkProbability("alpha", options.alpha);
  if (options.adjustment !== undefined) checkAdjustment("adjustment", options.adjustment);
  if (options.seed !== undefined && options.rope === undefined) {
    throw new RangeError("a seed needs a rope: only the Bayesian test is random");
  }
}
