import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readTable } from "@pdt-opt/tables";

/** Six tables of the UCI repository, as its .data files have them. */
export const TABLES = {
  wine: { target: 1, ignore: [] },
  wdbc: { target: 2, ignore: [1] },
  sonar: { target: 61, ignore: [] },
  zoo: { target: 18, ignore: [1] },
  "house-votes-84": { target: 1, ignore: [] },
  arrhythmia: { target: 280, ignore: [] },
};

export function pathOf(shared, name) {
  return join(shared, "data", "features", `${name}.csv`);
}

/** The options of `selectFeatures` for one of `TABLES`. */
export function optionsFor(shared, name) {
  return { table: readTable(readFileSync(pathOf(shared, name))), ...TABLES[name] };
}

/** The options for Woods and others' mammography table, in which one row in 43 is a calcification. */
export function mammography(shared) {
  const path = join(shared, "data", "real", "mammography.csv");
  return { table: readTable(readFileSync(path)), target: 7 };
}

/** Hands `job` to scikit.py, on one thread, and gives its answer. */
export function askScikit(job) {
  const script = fileURLToPath(new URL("scikit.py", import.meta.url));
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const python = process.env.PYTHON ?? "/usr/bin/python3";
  return JSON.parse(execFileSync(python, [script], { input: JSON.stringify(job), env }));
}
