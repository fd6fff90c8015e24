// auto beside recorded peers on real tuning tables, bbob and bbob-mixint.
// node bench/few-evaluations.mjs SHARED_FOLDER [PEER…], where --detail also prints each problem.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bool, choice, int, optimizeSync } from "@pdt-opt/core";
import { benchmark, describeSuite } from "../dist/index.js";

/** Each row is one run for each seed, to its last budget. */
const PEERS = {
  "gp-trial": { budgets: [25, 50, 100, 200], batchSize: 1 },
  "optuna-tpe": { budgets: [50, 100, 200] },
  pycma: { budgets: [1000, 10_000] },
};
const TABLE_RUNS = 30;
const INSTANCES = [1, 2, 3, 4, 5];
const LEAST_REGRET = 1e-8;

const { values: flags, positionals } = parseArgs({
  options: { detail: { type: "boolean" } },
  allowPositionals: true,
});
const [shared, ...chosen] = positionals;
if (!shared || chosen.some((peer) => !Object.hasOwn(PEERS, peer))) {
  throw new Error(
    `usage: node few-evaluations.mjs SHARED_FOLDER [${Object.keys(PEERS).join(" | ")}]…`,
  );
}

/** @type {(file: string) => string[][]} */
const readRows = (file) =>
  readFileSync(join(shared, file), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));

/** @typedef {{ name: string, runs: { options: object, optimum: number }[], measure: (regret: number) => number }} Problem */

/** @type {(entry: [string, { direction: string, params: object[] }]) => Problem} A missing row scores as the worst. */
function tableProblem([name, { direction, params }]) {
  const sign = direction === "maximize" ? -1 : 1;
  const placeOf = (cell, { values }) =>
    values.findIndex((value) => value === cell || value === Number(cell));
  const costs = new Map(
    readRows(`tuning/${name}.csv`).map((row) => [
      params.map((param, j) => placeOf(row[j], param)).join(),
      sign * row.at(-1),
    ]),
  );
  const [optimum, worst] = [Math.min(...costs.values()), Math.max(...costs.values())];
  // The peers too were given each ordinal variable as an index.
  const variableOf = ({ type, values }) =>
    type === "bool"
      ? bool()
      : type === "choice"
        ? choice([...values.keys()])
        : int(0, values.length - 1);
  const options = {
    space: Object.fromEntries(params.map((param) => [param.name, variableOf(param)])),
    objective: (candidate) => costs.get(Object.values(candidate).map(Number).join()) ?? worst,
    target: optimum,
  };
  return {
    name: `${name},${params.length}`,
    runs: Array(TABLE_RUNS).fill({ options, optimum }),
    measure: (regret) => regret,
  };
}

/** @type {(suite: string) => Problem[]} */
const suiteProblems = (suite) =>
  describeSuite(suite).problems.flatMap((name) =>
    [5, 10].map((dimension) => ({
      name: `${suite}/${name},${dimension}`,
      runs: INSTANCES.map((instance) => {
        const { problem, optimum } = benchmark(suite, name, { dimension, instance });
        return { options: problem(), optimum };
      }),
      measure: (regret) => Math.log10(Math.max(LEAST_REGRET, regret)),
    })),
  );

const groups = {
  tables: Object.entries(JSON.parse(readFileSync(join(shared, "tuning/spaces.json"), "utf8"))).map(
    tableProblem,
  ),
  bbob: suiteProblems("bbob"),
  "bbob-mixint": suiteProblems("bbob-mixint"),
};

// By problem, dimension, optimiser and budget: the mean regret of a table, or else the mean of its logarithm.
const recorded = new Map([
  ...readRows("tuning/peers.csv").map((row) => [row.slice(0, 4).join(), Number(row[5])]),
  ...readRows("bbob/peers.csv").map((row) => [row.slice(0, 4).join(), Number(row[7])]),
]);

/** @type {(problem: Problem, index: number, row: { budgets: number[], batchSize?: number }) => number[]} */
function meansOf({ runs, measure }, index, { budgets, batchSize }) {
  const sums = budgets.map(() => 0);
  for (const [run, { options, optimum }] of runs.entries()) {
    const seed = index * runs.length + run;
    const { history } = optimizeSync({
      ...options,
      seed,
      batchSize,
      maxEvaluations: budgets.at(-1),
    });
    for (const [b, budget] of budgets.entries()) {
      sums[b] += measure(
        history.findLast(({ evaluations }) => evaluations <= budget).value - optimum,
      );
    }
  }
  return sums.map((sum) => sum / runs.length);
}

for (const peer of chosen.length > 0 ? chosen : Object.keys(PEERS)) {
  const { budgets } = PEERS[peer];
  for (const [group, problems] of Object.entries(groups)) {
    if (peer === "pycma" && group === "tables") continue;
    const counts = budgets.map(() => ({ wins: 0, losses: 0 }));
    for (const [index, problem] of problems.entries()) {
      const cells = meansOf(problem, index, PEERS[peer]).map((ours, b) => {
        const theirs = recorded.get(`${problem.name},${peer},${budgets[b]}`);
        counts[b].wins += Number(ours < theirs);
        counts[b].losses += Number(ours > theirs);
        return `${ours.toPrecision(3)} (${theirs.toPrecision(3)})`.padStart(22);
      });
      if (flags.detail) console.log(`  ${problem.name.padEnd(20)}${cells.join("")}`);
    }
    const cells = counts.map(({ wins, losses }, b) => `at ${budgets[b]}: ${wins}–${losses}`);
    console.log(`${peer}, ${group}, wins–losses ${cells.join("; ")}`);
  }
}
