import { describe } from "../../check-options.ts";
import type { InstanceName } from "../../evaluation/evaluation.ts";
import { Random } from "../../random/random.ts";

export const MOST_INSTANCES = 1_000_000;

/** The instances of a run. */
export interface Instances {
  /** Their names, or N for 1 to N. */
  readonly stored: number | readonly InstanceName[];
  /** Their names in the order that leaders run on them: shuffled, so that any first few are a fair sample. */
  readonly order: readonly InstanceName[];
  /** What the objective is given for each name. */
  readonly values: ReadonlyMap<InstanceName, unknown>;
  /** Each name by its text, since a table cannot tell 1 from "1". */
  readonly names: ReadonlyMap<string, InstanceName>;
}

function isName(instance: unknown): instance is InstanceName {
  return typeof instance === "string" || Number.isFinite(instance);
}

/** As a table's cell has it. */
function textOf(name: InstanceName): string {
  return String(name).trim().normalize("NFC");
}

export function readInstances(given: number | readonly unknown[], seed: number): Instances {
  const list =
    typeof given === "number" ? Array.from({ length: given }, (_, i) => i + 1) : [...given];
  const named = list.every(isName);
  const values = new Map<InstanceName, unknown>();
  const names = new Map<string, InstanceName>();
  for (const [i, instance] of list.entries()) {
    if (instance === undefined || instance === null || instance === "" || Number.isNaN(instance)) {
      throw new RangeError(`instances[${i}] is ${describe(instance)}`);
    }
    const name = named ? (instance as InstanceName) : i + 1;
    if (names.has(textOf(name))) {
      throw new RangeError(
        `the instance ${describe(name)} is listed twice; to run each more than once, use noisy`,
      );
    }
    names.set(textOf(name), name);
    values.set(name, instance);
  }
  const order = [...values.keys()];
  const stored = order.every((name, i) => name === i + 1) ? order.length : order.slice();
  // Not the run's own stream, which a resume takes up part way.
  new Random(new Random(seed).int32()).shuffle(order);
  return { stored, order, values, names };
}

/** Undefined if `given` names none of the instances. */
export function nameIn(instances: Instances | undefined, given: unknown): InstanceName | undefined {
  return isName(given) ? instances?.names.get(textOf(given)) : undefined;
}
