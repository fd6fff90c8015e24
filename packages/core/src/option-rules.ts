import { type OptionRule, optionRules as rule } from "./check-options.ts";
import { MOST_INSTANCES } from "./run/racing/instances.ts";

const having = (words: string, ...methods: string[]): OptionRule => [
  words,
  (value) => methods.every((name) => typeof Object(value)[name] === "function"),
];

const EVENTS = ["onStart", "onStep", "onEnd", "onEvaluation", "onProgress"];

/** It may have fields of its own, but one called as an event must be one, and a function. */
function isListener(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(value).every(
    ([name, field]) =>
      !/^on[A-Z]/.test(name) ||
      field === undefined ||
      (EVENTS.includes(name) && typeof field === "function"),
  );
}

export const SEARCH_RULES: Record<string, OptionRule> = {
  space: ["a space", () => true],
  direction: rule.oneOf("minimize", "maximize"),
  constraints: rule.function,
  allowed: rule.function,
  repair: rule.function,
  algorithm: having("an algorithm such as auto() or pdt()", "start", "ask", "tell"),
  seed: rule.number("a whole number", Number.isSafeInteger),
  initial: ["an array of candidates", Array.isArray],
  known: ["an array of results such as { candidate, value }", Array.isArray],
  noisy: rule.boolean,
  instances: [
    `a list of 1 to ${MOST_INSTANCES} instances, or their number`,
    (value) => {
      const count = Array.isArray(value) ? value.length : (value as number);
      return Number.isInteger(count) && count >= 1 && count <= MOST_INSTANCES;
    },
  ],
  expensive: rule.boolean,
  maxEvaluations: rule.whole(1),
  maxIterations: rule.whole(0),
  maxSeconds: rule.number("a number above 0", (seconds) => seconds > 0),
  target: rule.number("a number", (value) => !Number.isNaN(value)),
  patience: rule.whole(1),
  signal: having("an AbortSignal", "addEventListener"),
  maxInitialFailures: rule.whole(1),
  batchSize: rule.population,
  onProgress: rule.function,
  onEvaluation: rule.function,
  listeners: [
    `an array of objects with any of ${EVENTS.join(", ")}`,
    (value) => Array.isArray(value) && value.every(isListener),
  ],
  onWarning: rule.function,
  resume: ["a snapshot", (value) => typeof value === "object" && value !== null],
  checkpoint: having("a checkpoint such as checkpointFile(path)", "load", "begin", "arrived"),
  // So that one problem can be spread into any of the three ways to run it.
  objective: rule.function,
};

export const ASYNC_RULES: Record<string, OptionRule> = {
  ...SEARCH_RULES,
  keepBusy: rule.boolean,
  concurrency: rule.whole(1),
  evaluator: having("an evaluator, with an open method", "open"),
};
