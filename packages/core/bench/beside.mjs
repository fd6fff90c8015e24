// Evaluations per second of CPU on cheap objectives, as a ratio to another built checkout's.
// node packages/core/bench/beside.mjs OTHER_CHECKOUT
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as ours from "../dist/index.js";

if (!process.argv[2]) throw new Error("name the root of another checkout, with core built");
const theirs = await import(pathToFileURL(resolve(process.argv[2], "packages/core/dist/index.js")));

/** @type {(x: Uint8Array) => number} */
function ones(x) {
  let count = 0;
  for (let j = 0; j < x.length; j++) count += x[j];
  return count;
}

/** @type {Record<string, (core: typeof ours) => object>} */
const PROBLEMS = {
  "100 bits": ({ bits }) => ({ space: bits(100), objective: ones }),
  "1,000 bits": ({ bits }) => ({ space: bits(1000), objective: ones }),
  "5 reals": ({ array, real }) => ({
    space: array(real(-5, 5), 5),
    objective: (x) => x.reduce((sum, v) => sum + v * v, 0),
  }),
  "100 bits, constrained": ({ bits }) => ({
    space: bits(100),
    objective: ones,
    constraints: (x) => [30 - ones(x)],
  }),
};

/** @type {(core: typeof ours, problem: string, algorithm: string, seed: number) => number} */
function cpuTime(core, problem, algorithm, seed) {
  const options = { ...PROBLEMS[problem](core), algorithm: core[algorithm](), seed };
  const before = process.cpuUsage();
  core.optimizeSync({ ...options, maxEvaluations: algorithm === "pdt" ? 30_000 : 10_000 });
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

const ROUNDS = 25;
for (const problem of Object.keys(PROBLEMS)) {
  for (const algorithm of ["pdt", "auto"]) {
    // The two take turns at going first, and the median round counts.
    const ratios = Array.from({ length: ROUNDS }, (_, seed) => {
      const order = seed % 2 ? [ours, theirs] : [theirs, ours];
      const times = new Map(order.map((core) => [core, cpuTime(core, problem, algorithm, seed)]));
      return times.get(theirs) / times.get(ours);
    });
    const median = ratios.sort((a, b) => a - b)[ROUNDS >> 1];
    console.log(`${problem}, ${algorithm}(): ${median.toFixed(2)} × as fast`);
  }
}
