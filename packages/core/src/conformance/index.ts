import type { Algorithm } from "../algorithm.ts";
import { checkOptions, optionRules } from "../check-options.ts";
import type { ConformanceCheck } from "./check.ts";
import { repeatLaws } from "./repeat-laws.ts";
import { spaceLaws } from "./space-laws.ts";
import { structureLaws } from "./structure-laws.ts";
import { valueLaws } from "./value-laws.ts";

export type { ConformanceCheck };

/**
 * The laws that every algorithm obeys, for any test runner:
 * `for (const { name, run } of conformanceChecks(mine())) it(name, run)`.
 * With `bitsOnly`, it must refuse other genes with a RangeError that says it needs bits.
 */
export function conformanceChecks(
  algorithm: Algorithm,
  options: { readonly bitsOnly?: boolean } = {},
): ConformanceCheck[] {
  checkOptions("conformanceChecks", options, { bitsOnly: optionRules.boolean });
  return Object.entries({ ...valueLaws, ...spaceLaws, ...structureLaws, ...repeatLaws }).map(
    ([name, law]) => ({
      name,
      run: async () => law(algorithm, options.bitsOnly ?? false),
    }),
  );
}
