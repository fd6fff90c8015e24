import { checkOptions, describe, type OptionRule, optionRules } from "../check-options.ts";
import { ASYNC_RULES, SEARCH_RULES } from "../option-rules.ts";

const [FEWEST, MOST] = [2, 6];

/** The options of a run of one objective that cannot apply, and why. */
const REFUSED: Record<string, string> = {
  direction: "give each objective its own in directions",
  target: "no one value marks the end of a front",
};

const OWN: Record<string, OptionRule> = {
  directions: [
    'a record such as { size: "minimize", speed: "maximize" }',
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  ],
  maxFrontSize: optionRules.whole(FEWEST, 100_000),
};

export const PARETO_RULES: Record<string, OptionRule> = { ...SEARCH_RULES, ...OWN };
export const PARETO_ASYNC_RULES: Record<string, OptionRule> = { ...ASYNC_RULES, ...OWN };

export function checkParetoOptions(
  caller: string,
  options: unknown,
  rules: Record<string, OptionRule>,
): void {
  checkOptions(caller, options, rules);
  const { directions = {}, algorithm, ...rest } = Object(options);
  for (const [name, reason] of Object.entries(REFUSED)) {
    if (rest[name] !== undefined)
      throw new TypeError(`${caller}: ${name} cannot apply to several objectives; ${reason}`);
  }
  const count = Object.keys(directions).length;
  if (count < FEWEST || count > MOST) {
    throw new RangeError(
      `${caller}: directions must name ${FEWEST} to ${MOST} objectives, not ${count}`,
    );
  }
  for (const [name, direction] of Object.entries(directions)) {
    if (direction === "minimize" || direction === "maximize") continue;
    throw new RangeError(
      `${caller}: directions.${name} must be "minimize" or "maximize", not ${describe(direction)}`,
    );
  }
  if (algorithm && !algorithm.multiObjective) {
    throw new RangeError(
      `${caller}: the algorithm ${algorithm.name} searches for one objective; use auto or nsga2`,
    );
  }
}
