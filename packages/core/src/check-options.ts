import { MAX_POPULATION } from "./limits.ts";

/** What an option must be, in words and as a test. */
export type OptionRule = readonly [words: string, test: (value: unknown) => boolean];

const number = (words: string, test: (value: number) => boolean): OptionRule => [
  words,
  (value) => typeof value === "number" && test(value),
];

const whole = (least: number, most = Number.POSITIVE_INFINITY): OptionRule =>
  number(
    `a whole number ${Number.isFinite(most) ? `from ${least} to ${most}` : `of at least ${least}`}`,
    (value) => Math.floor(value) === value && value >= least && value <= most,
  );

/** Rules for `checkOptions`. */
export const optionRules = {
  number,
  whole,
  oneOf: (...values: readonly string[]): OptionRule => [
    `one of ${values.map(describe).join(", ")}`,
    (value) => values.includes(value as string),
  ],
  boolean: ["true or false", (value) => typeof value === "boolean"] as OptionRule,
  function: ["a function", (value) => typeof value === "function"] as OptionRule,
  probability: /* @__PURE__ */ number("a number from 0 to 1", (p) => p >= 0 && p <= 1),
  population: /* @__PURE__ */ whole(1, MAX_POPULATION),
};

/** A value as an error message names it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  return `an object with keys {${Object.keys(value).slice(0, 6).join(", ")}}`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length];
}

/** Throws for an option of `caller` that is unknown or breaks its rule. Undefined is left out. */
export function checkOptions(
  caller: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`${caller}: expected an object of options, not ${describe(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules);
      if (name === "directions" && known.includes("direction")) {
        throw new TypeError(`${caller}: directions is for several objectives; call optimizePareto`);
      }
      const near = known.find((each) => editDistance(name.toLowerCase(), each.toLowerCase()) <= 2);
      const hint = near ? `did you mean "${near}"?` : `it takes ${known.join(", ") || "none"}`;
      throw new TypeError(`${caller}: unknown option ${describe(name)}; ${hint}`);
    }
    const [words, test] = rules[name];
    if (value !== undefined && !test(value)) {
      throw new RangeError(`${caller}: ${name} must be ${words}, not ${describe(value)}`);
    }
  }
}
