// `auto` on permutations, as black boxes.
// Usage: node bench/orders.mjs FOLDER [runs]    mean gaps on the instances of FOLDER, beside its peers.csv
//        node bench/orders.mjs others [runs]    other kinds of problem, beside the annealing trial
//        node bench/orders.mjs overhead         time for each evaluation, from 100 to 10,000 items
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { optimizeSync, permutation, Random } from "@pdt-opt/core";
import { anneal } from "./order-annealing.mjs";
import { GENERATORS, publicProblems } from "./order-problems.mjs";

const BUDGETS = [10_000, 100_000];
const [what, runs = 10] = [process.argv[2], process.argv[3] && Number(process.argv[3])];
const seeds = Array.from({ length: runs }, (_, i) => i + 1);
const mean = (numbers) => numbers.reduce((a, b) => a + b) / numbers.length;
const print = (name, ...cells) =>
  console.log(name.padEnd(20) + cells.map((cell) => cell.padStart(18)).join(""));
const percents = (gaps) => gaps.map((gap) => `${gap.toFixed(2)}%`).join(" / ");

/** For each budget, each run's value. `auto` is not told a budget, so one run serves for both. */
function runAuto({ n, cost, optimum }) {
  const histories = seeds.map((seed) => {
    const stops = { maxEvaluations: BUDGETS.at(-1), target: optimum };
    return optimizeSync({ space: permutation(n), objective: cost, seed, ...stops }).history;
  });
  return BUDGETS.map((budget) =>
    histories.map((history) => history.findLast(({ evaluations }) => evaluations <= budget).value),
  );
}

const gapsTo = (least, values) => values.map((each) => 100 * (mean(each) / least - 1));

function comparePublic(folder) {
  const peers = readFileSync(join(folder, "peers.csv"), "utf8").split("\n");
  const gapsOf = (name, peer) =>
    BUDGETS.map((budget) => {
      const row = peers.find(
        (line) => line.startsWith(`${name},`) && line.includes(`,${peer},${budget},`),
      );
      return Number(row.split(",")[6]);
    });
  const families = new Map();
  print("", "auto", "Annealing trial", "pymoo");
  for (const problem of publicProblems(folder)) {
    const { name, family, optimum } = problem;
    const row = [
      gapsTo(optimum, runAuto(problem)),
      gapsOf(name, "annealing-trial"),
      gapsOf(name, "pymoo-ga"),
    ];
    families.set(family, [...(families.get(family) ?? []), row]);
    print(name, ...row.map(percents));
  }
  for (const [family, rows] of families) {
    const means = rows[0].map((gaps, i) => gaps.map((_, b) => mean(rows.map((row) => row[i][b]))));
    print(`${family}, mean`, ...means.map(percents));
  }
}

function compareOthers() {
  print("Gap to the best run", "auto", "Annealing trial");
  for (const [family, generate] of Object.entries(GENERATORS)) {
    if (["TSP", "QAP", "Flow shop"].includes(family)) continue;
    const problem = { n: 35, cost: generate(35, new Random(1)) };
    const trial = BUDGETS.map((budget) =>
      seeds.map((seed) => anneal(problem, budget, new Random(seed))),
    );
    const both = [runAuto(problem), trial];
    print(family, ...both.map((values) => percents(gapsTo(Math.min(...both.flat(2)), values))));
  }
}

function measureOverhead() {
  const maxEvaluations = 5000;
  // A tour of points on a line. Its own cost, one pass over the order, is in the times.
  const objective = (order) => {
    let length = 0;
    for (let i = 1; i < order.length; i++) length += Math.abs(order[i] - order[i - 1]);
    return length;
  };
  print("Items", "µs an evaluation", "ns an item");
  for (const n of [100, 1000, 10_000]) {
    const times = [1, 2, 3].map((seed) => {
      const start = process.cpuUsage();
      optimizeSync({ space: permutation(n), objective, seed, maxEvaluations });
      return process.cpuUsage(start).user / maxEvaluations;
    });
    const least = Math.min(...times);
    print(String(n), least.toFixed(1), ((1000 * least) / n).toFixed(1));
  }
}

if (what === "others") compareOthers();
else if (what === "overhead") measureOverhead();
else if (what) comparePublic(what);
else throw new Error("give the folder of the instances, or others, or overhead");
