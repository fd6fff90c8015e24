// Problems with a known true value: five under noise, and four tables of settings by instances.
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** @type {(folder: string, file: string) => any} */
const readJson = (folder, file) => JSON.parse(readFileSync(join(folder, file), "utf8"));

/** @type {(folder: string, file: string) => string[][]} */
const readRows = (folder, file) =>
  readFileSync(join(folder, file), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));

/** @typedef {import("@pdt-opt/core").Random} Random */

/** @type {(sigma: number) => (random: Random) => number} */
const lognormal = (sigma) => (random) => Math.exp(sigma * random.normal());

/** @type {(random: Random) => number} */
const spikes = (random) =>
  Math.exp(0.03 * random.normal()) *
  (random.below(10) === 0 ? 1 + 0.2 * (1 - random.float()) ** (-2 / 3) : 1);

/** @type {(shared: string, name: string) => object} A missing row scores as the worst. */
function tuningTable(shared, name) {
  const { params } = readJson(shared, "tuning/spaces.json")[name];
  const placeOf = (cell, { values }) => values.indexOf(Number(cell));
  const costs = new Map(
    readRows(shared, `tuning/${name}.csv`).map((row) => [
      params.map((param, j) => placeOf(row[j], param)).join(),
      Number(row.at(-1)),
    ]),
  );
  const worst = Math.max(...costs.values());
  const variableOf = ({ type, values }) =>
    type === "bool" ? { type } : { type: "int", min: 0, max: values.length - 1 };
  return {
    space: Object.fromEntries(params.map((param) => [param.name, variableOf(param)])),
    truth: (candidate) => costs.get(Object.values(candidate).map(Number).join()) ?? worst,
    optimum: Math.min(...costs.values()),
  };
}

/** @type {(shared: string) => Record<string, object>} An evaluation is `truth` times a `factor`. */
export function noisyProblems(shared) {
  const { centre, weights } = readJson(shared, "wide/instances/bowl6.json");
  const bowl = {
    space: Object.fromEntries(centre.map((_, i) => [`x${i}`, { type: "real", min: 0, max: 1 }])),
    truth: (x) => 100 * centre.reduce((sum, c, i) => sum + weights[i] * (x[`x${i}`] - c) ** 2, 1),
    optimum: 100,
  };
  const { length, constant, terms } = readJson(shared, "wide/instances/flags30.json");
  const flags = {
    space: { type: "bits", length },
    truth: (x) =>
      terms.reduce(
        (sum, [weight, ...pairs]) => sum + weight * pairs.every(([i, v]) => x[i] === v),
        100 + constant,
      ),
    optimum: 100,
  };
  return {
    "bowl6-lognormal": { ...bowl, factor: lognormal(0.1) },
    "bowl6-spikes": { ...bowl, factor: spikes },
    "flags30-spikes": { ...flags, factor: spikes },
    "llvm-lognormal": { ...tuningTable(shared, "llvm"), factor: lognormal(0.05) },
    "gpu_convolution-spikes": { ...tuningTable(shared, "gpu_convolution"), factor: spikes },
  };
}

/** @type {(shared: string) => Record<string, object>} */
export function racingProblems(shared) {
  const problems = Object.entries(readJson(shared, "racing/spaces.json")).map(([name, space]) => {
    const width = Object.keys(space).length;
    const spell = (cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell));
    const rows = new Map(
      readRows(shared, `racing/${name}.csv`).map((row) => [
        row.slice(0, width).map(spell).join(),
        row.slice(width).map(Number),
      ]),
    );
    const rowOf = (candidate) => rows.get(Object.values(candidate).join());
    const meanOf = (row) => row.reduce((sum, cost) => sum + cost, 0) / row.length;
    const means = Array.from(rows.values(), meanOf).sort((a, b) => a - b);
    const median = (means[(means.length - 1) >> 1] + means[means.length >> 1]) / 2;
    const truth = (candidate) => meanOf(rowOf(candidate));
    const problem = {
      space,
      instances: rows.values().next().value.length,
      objective: (candidate, { instance }) => rowOf(candidate)[instance - 1],
      truth,
      regret: (candidate) => Math.min(1, (truth(candidate) - means[0]) / (median - means[0])),
    };
    return [name, problem];
  });
  return Object.fromEntries(problems);
}
