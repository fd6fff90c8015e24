import { type Evaluation, limitSize } from "@pdt-opt/core";
import type { Warn } from "./problem.ts";

type Details = Pick<Evaluation<unknown>, "metrics" | "error">;

/** Holds the records of one file to the limits of a run. `warn` hears once of what is left out. */
export function sizeLimit(warn: Warn | undefined): <T extends Details>(record: T) => T {
  return (record) => {
    const limited = limitSize(record);
    if (limited === record) return record;
    const { metrics = {} } = limited;
    const name = Object.keys(record.metrics ?? {}).find((each) => !Object.hasOwn(metrics, each));
    const what = name === undefined ? "the middle of a long error" : `the metric "${name}"`;
    warn?.(`left out ${what}, and whatever else exceeds 16,000 characters in an evaluation`);
    warn = undefined;
    // A slice of a text would keep all of it alive, and a clone does not.
    return structuredClone(limited);
  };
}
