// Time and memory over a million evaluations of several objectives. Run with node --expose-gc.
import { array, optimizePareto, real } from "../dist/index.js";

const STRETCH = 200_000;

for (const count of [2, 6]) {
  const names = Array.from({ length: count }, (_, k) => `f${k}`);
  /** @type {(x: number[], k: number) => number} */
  const sphere = (x, k) => x.reduce((sum, v, i) => sum + (v - Number(i === k)) ** 2, 0);
  const stretches = [];
  let since = process.cpuUsage();
  await optimizePareto({
    space: array(real(-2, 2), 8),
    directions: Object.fromEntries(names.map((name) => [name, "minimize"])),
    objective: (x) => ({
      values: Object.fromEntries(names.map((name, k) => [name, sphere(x, k)])),
    }),
    seed: 1,
    maxEvaluations: 5 * STRETCH,
    onProgress({ evaluations }) {
      if (evaluations % STRETCH > 0) return;
      const { user, system } = process.cpuUsage(since);
      globalThis.gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      stretches.push(
        `${((user + system) / STRETCH).toFixed(0)} µs, ${((heapUsed + arrayBuffers) / 1e6).toFixed(0)} MB`,
      );
      since = process.cpuUsage();
    },
  });
  console.log(`${count} objectives, each fifth of the run: ${stretches.join("; ")}`);
}
