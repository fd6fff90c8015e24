// Holds the BBOB suites to COCO's vectors: node check/bbob-vectors.mjs ../shared
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { benchmark } from "../dist/index.js";

const FILES = { bbob: "vectors.csv", "bbob-mixint": "mixint-vectors.csv" };

/** @type {(value: number, expected: string) => boolean} */
const close = (value, expected) =>
  Math.abs(value - Number(expected)) <= 1e-10 * Math.max(1, Math.abs(value));

if (!process.argv[2]) throw new Error("usage: node bbob-vectors.mjs SHARED_FOLDER");
let checked = 0;
let wrong = 0;
for (const [suite, file] of Object.entries(FILES)) {
  const text = readFileSync(join(process.argv[2], "bbob", file), "utf8");
  for (const line of text.trim().split(/\r?\n/).slice(1)) {
    const [name, instance, dimension, point, f, best] = line.split(",");
    const options = { dimension: Number(dimension), instance: Number(instance) };
    const { problem, optimum } = benchmark(suite, name, options);
    const x = point.split(" ").map(Number);
    const value = problem().objective(
      suite === "bbob" ? x : Object.fromEntries(x.map((each, i) => [`x${i + 1}`, each])),
    );
    checked++;
    if (close(value, f) && close(optimum, best)) continue;
    wrong++;
    console.error(
      `${suite} f${name}, ${JSON.stringify(options)}: ${value} and ${optimum}, not ${f} and ${best}`,
    );
  }
}
console.log(`${checked - wrong} of ${checked} BBOB vectors match`);
process.exitCode = wrong > 0 || checked === 0 ? 1 : 0;
