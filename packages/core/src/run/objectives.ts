import { describe } from "../check-options.ts";
import type { Direction } from "../direction.ts";
import { RunError } from "../run-error.ts";

const DEFAULT_FRONT_SIZE = 1000;

/** The objectives of a run that has several. */
export interface Objectives {
  readonly directions: Readonly<Record<string, Direction>>;
  readonly names: readonly string[];
  /** For each, 1 when minimising and −1 when maximising. */
  readonly signs: readonly number[];
  readonly maxSize: number;
}

export function readObjectives(
  directions: Objectives["directions"],
  maxSize = DEFAULT_FRONT_SIZE,
): Objectives {
  const names = Object.keys(directions);
  if (maxSize < names.length) {
    throw new RangeError(`maxFrontSize must be at least ${names.length}, to hold the front's ends`);
  }
  const signs = names.map((name) => (directions[name] === "maximize" ? -1 : 1));
  return { directions: { ...directions }, names, signs, maxSize };
}

export function valuesByName(
  { names }: Objectives,
  values: readonly number[],
): Record<string, number> {
  return Object.fromEntries(names.map((name, k) => [name, values[k]]));
}

/** An outcome's `values` in the order of the objectives. `warn` hears of any others. */
export function readValues(
  { names }: Objectives,
  values: unknown,
  warn: (message: string) => void,
): number[] {
  const record = Object(values);
  for (const name in record) {
    if (names.includes(name) || Array.isArray(values)) continue;
    warn(
      `the value ${describe(name)} is not in directions, and was left out; metrics would keep it`,
    );
  }
  return names.map((name) => {
    if (typeof record[name] === "number") return record[name];
    const given = Object.hasOwn(record, name)
      ? `${name} was ${describe(record[name])}`
      : `it lacks ${name}`;
    throw new RunError(
      `the objective must return { values: { ${names.join(", ")} } }, each a number, but ${given}`,
    );
  });
}
