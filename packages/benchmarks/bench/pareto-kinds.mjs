// auto beside NSGA-II on kinds of problem that the pareto suite lacks, and with few evaluations.
// A run's score is the hypervolume of its front, on the scale of the joint front of all the runs.
// Arguments: runs (default 5), and a pattern for the problems' names.
import { nsga2 } from "@pdt-opt/baselines";
import {
  array,
  bits,
  hypervolume,
  nonDominatedRanks,
  optimizePareto,
  permutation,
  Random,
  real,
} from "@pdt-opt/core";
import { benchmark } from "../dist/index.js";

const RUNS = Number(process.argv[2] ?? 5);
const ONLY = new RegExp(process.argv[3] ?? ".");
const random = new Random(1);

/** @type {<T>(length: number, make: (i: number) => T) => T[]} */
const list = (length, make) => Array.from({ length }, (_, i) => make(i));
/** @type {(a: ArrayLike<number>, b: ArrayLike<number>) => number} */
const dot = (a, b) => Array.prototype.reduce.call(a, (sum, x, i) => sum + x * b[i], 0);

/** @type {(space: object, costs: Function[], constraints?: Function) => object} */
function problemOf(space, costs, constraints) {
  const values = (x) => Object.fromEntries(costs.map((cost, k) => [`f${k}`, cost(x)]));
  const directions = Object.fromEntries(costs.map((_, k) => [`f${k}`, "minimize"]));
  return { space, directions, objective: (x) => ({ values: values(x) }), constraints };
}

/** @type {(items: number, objectives: number) => object} */
function knapsack(items, objectives) {
  const [weights, ...profits] = list(objectives + 1, () =>
    list(items, () => 10 + random.below(91)),
  );
  const capacity = weights.reduce((a, b) => a + b) / 2;
  const costs = profits.map((profit) => (x) => -dot(profit, x));
  return problemOf(bits(items), costs, (x) => dot(weights, x) - capacity);
}

/** @type {(length: number) => (x: Uint8Array) => number} */
function nkLandscape(length) {
  const terms = list(length, (i) => [
    [i, random.below(length), random.below(length)],
    list(8, () => random.float()),
  ]);
  return (x) =>
    terms.reduce((sum, [[a, b, c], table]) => sum + table[4 * x[a] + 2 * x[b] + x[c]], 0);
}

/** @type {(cities: number) => (order: number[]) => number} */
function tour(cities) {
  const at = list(cities, () => [random.float(), random.float()]);
  const apart = (a, b) => Math.hypot(at[a][0] - at[b][0], at[a][1] - at[b][1]);
  return (order) => order.reduce((sum, city, i) => sum + apart(city, order.at(i - 1)), 0);
}

/** @type {(size: number) => (x: number[]) => number} */
function rotatedEllipsoid(size) {
  const axes = [];
  while (axes.length < size) {
    let axis = list(size, () => random.normal());
    for (const other of axes) axis = axis.map((x, i) => x - dot(axis, other) * other[i]);
    axes.push(axis.map((x) => x / Math.sqrt(dot(axis, axis))));
  }
  const centre = list(size, () => 4 * random.float() - 2);
  return (x) =>
    axes.reduce(
      (sum, axis, i) => sum + 1000 ** (i / (size - 1)) * (dot(axis, x) - dot(axis, centre)) ** 2,
      0,
    );
}

/** @type {(problem: object, contenders: object[], maxEvaluations: number, runs: number) => Promise<number[]>} */
async function meanHypervolumes(problem, contenders, maxEvaluations, runs) {
  const fronts = [];
  for (const contender of contenders) {
    for (let seed = 1; seed <= runs; seed++) {
      const { front } = await optimizePareto({
        ...problem,
        ...contender,
        seed,
        maxEvaluations,
        maxFrontSize: 300,
      });
      fronts.push(front.map(({ values }) => Object.values(values)));
    }
  }
  const all = fronts.flat();
  const ranks = nonDominatedRanks(all);
  const first = Math.min(...ranks);
  const joint = all.filter((_, i) => ranks[i] === first);
  const [ideal, nadir] = [Math.min, Math.max].map((end) =>
    all[0].map((_, k) => end(...joint.map((point) => point[k]))),
  );
  const scaled = (point) => point.map((cost, k) => (cost - ideal[k]) / (nadir[k] - ideal[k] || 1));
  const volumes = fronts.map((front) =>
    hypervolume(
      front.map(scaled),
      ideal.map(() => 1.1),
    ),
  );
  return contenders.map(
    (_, c) => volumes.slice(c * runs, (c + 1) * runs).reduce((a, b) => a + b) / runs,
  );
}

const KINDS = {
  "Knapsack of 100, 2 profits": knapsack(100, 2),
  "Knapsack of 100, 4 profits": knapsack(100, 4),
  "2 NK landscapes, 50 bits": problemOf(
    bits(50),
    list(2, () => nkLandscape(50)),
  ),
  "2 tours of 30 cities": problemOf(
    permutation(30),
    list(2, () => tour(30)),
  ),
  "2 rotated ellipsoids, 10 reals": problemOf(
    array(real(-5, 5), 10),
    list(2, () => rotatedEllipsoid(10)),
  ),
  "3 rotated ellipsoids, 10 reals": problemOf(
    array(real(-5, 5), 10),
    list(3, () => rotatedEllipsoid(10)),
  ),
};

console.log("| auto / NSGA-II | 1,000 evaluations | 10,000 |");
for (const [name, problem] of Object.entries(KINDS)) {
  if (!ONLY.test(name)) continue;
  const cells = [];
  for (const budget of [1000, 10_000]) {
    const means = await meanHypervolumes(problem, [{}, { algorithm: nsga2() }], budget, RUNS);
    cells.push(means.map((mean) => mean.toFixed(3)).join(" / "));
  }
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}

if (ONLY.test("bbob")) {
  // The ten functions that COCO pairs in its own suite of two objectives.
  const FUNCTIONS = [1, 2, 6, 8, 13, 14, 15, 17, 20, 21];
  const contenders = [{ expensive: true }, { expensive: false }, { algorithm: nsga2() }];
  const rows = [];
  for (const [i, a] of FUNCTIONS.entries()) {
    for (const b of FUNCTIONS.slice(i)) {
      const pair = [a, b].map((f, k) =>
        benchmark("bbob", `f${f}`, { instance: k + 1, dimension: 5 }).problem(),
      );
      const problem = problemOf(
        pair[0].space,
        pair.map(({ objective }) => objective),
      );
      rows.push(await meanHypervolumes(problem, contenders, 100, 1));
    }
  }
  const means = contenders.map((_, c) =>
    (rows.reduce((sum, row) => sum + row[c], 0) / rows.length).toFixed(3),
  );
  const wins = [1, 2].map((c) => rows.filter((row) => row[0] > row[c]).length);
  console.log(
    `${rows.length} BBOB pairs, 100 evaluations. Expensive, not, NSGA-II: ${means.join(", ")}; expensive wins ${wins.join(" and ")}`,
  );
}
