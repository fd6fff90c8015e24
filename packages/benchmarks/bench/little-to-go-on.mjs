// auto beside random search on plateaus, long choices and many kinds, and what an unused variable
// costs it. node bench/little-to-go-on.mjs [OTHER_CHECKOUT]
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { randomSearch } from "@pdt-opt/baselines";

const other = process.argv[2] && resolve(process.argv[2], "packages/core/dist/index.js");
const core = await import(other ? pathToFileURL(other).href : "@pdt-opt/core");
const { array, bits, bool, choice, int, optimizeSync, permutation, Random, real } = core;
const { shares, subset, variant } = core;

/** @type {(count: number) => number[]} */
const range = (count) => [...Array(count).keys()];

/** @type {(random: Random, dimensions: number, volume: number) => (x: number[]) => boolean} */
function box(random, dimensions, volume) {
  const side = volume ** (1 / dimensions);
  const corner = range(dimensions).map(() => random.float() * (1 - side));
  return (x) => corner.every((low, i) => x[i] >= low && x[i] <= low + side);
}

/** @type {(dimensions: number, background?: (x: number[]) => number) => (random: Random) => object} */
const hiddenBox =
  (dimensions, background = () => 1) =>
  (random) => {
    const inside = box(random, dimensions, 0.017);
    return {
      space: array(real(0, 1), dimensions),
      objective: (x) => (inside(x) ? 0 : background(x)),
    };
  };

/** @type {(count: number, weight: number) => (random: Random) => object} */
const manyKinds = (count, weight) => (random) => {
  const [offsets, centres] = [0, 1].map(() => range(count).map(() => random.float()));
  const least = Math.min(...offsets);
  return {
    space: variant(Object.fromEntries(range(count).map((k) => [k, { x: real(0, 1) }]))),
    objective: ({ kind, x }) => offsets[kind] - least + weight * (x - centres[kind]) ** 2,
    isFound: ({ kind }) => offsets[kind] === least,
  };
};

/** @type {(count: number, weight: number) => (random: Random) => object} */
const longChoice = (count, weight) => (random) => {
  const offsets = range(count).map(() => random.float());
  const least = Math.min(...offsets);
  return {
    space: { item: choice(range(count)), x: real(0, 1) },
    objective: ({ item, x }) => offsets[item] - least + weight * (x - 0.3) ** 2,
    isFound: ({ item }) => offsets[item] === least,
  };
};

/** @type {(random: Random) => object} */
function rareConstraint(random) {
  const inside = box(random, 4, 0.008);
  return {
    space: array(real(0, 1), 4),
    objective: () => 0,
    constraints: (x) => [Number(!inside(x))],
  };
}

/** @type {(random: Random) => object} */
function rareBits(random) {
  const wanted = range(7).map(() => random.below(2));
  return { space: bits(40), objective: (x) => Number(wanted.some((bit, i) => x[5 * i] !== bit)) };
}

console.log(
  "| Problem | Evaluations | Runs | Found by auto | By random search | Mean of auto | Of random search |",
);
for (const [title, create, maxEvaluations, runs] of [
  ["4 reals, constant but for a box of 1.7%", hiddenBox(4), 250, 200],
  ["12 reals, likewise", hiddenBox(12), 250, 100],
  ["4 reals, two plateaus and such a box", hiddenBox(4, (x) => 1 + Number(x[0] > 0.5)), 250, 100],
  ["4 reals, a 0/1 constraint that 0.8% keep", rareConstraint, 600, 100],
  ["40 bits, constant unless 7 are right", rareBits, 600, 100],
  ["100 kinds, each an offset and a real", manyKinds(100, 0.05), 600, 100],
  ["The same, where the real matters more", manyKinds(100, 1), 600, 100],
  ["40 kinds", manyKinds(40, 0.05), 150, 50],
  ["500 kinds", manyKinds(500, 0.05), 1500, 30],
  ["A choice of 1,000 and a real", longChoice(1000, 0.05), 1000, 100],
  ["A choice of 200 and a real", longChoice(200, 0.05), 200, 50],
]) {
  const results = [core.auto(), randomSearch()].map((algorithm) =>
    range(runs).map((seed) => {
      const { isFound, ...problem } = create(new Random(1000 + seed));
      const options = { ...problem, algorithm, seed, maxEvaluations, target: 0 };
      const { best, value, feasible } = optimizeSync(options);
      return { value, found: isFound ? isFound(best) : feasible && value === 0 };
    }),
  );
  const found = results.map((each) => each.filter((run) => run.found).length);
  const means = results.map((each) =>
    (each.reduce((sum, run) => sum + run.value, 0) / runs).toPrecision(2),
  );
  console.log(`| ${[title, maxEvaluations, runs, ...found, ...means].join(" | ")} |`);
}

/** @type {Record<string, (random: Random) => { space: object, score: Function, budget: number }>} */
const USED = {
  "A tour of 60": (random) => {
    const cities = range(60).map(() => [random.float(), random.float()]);
    const leg = (a, b) => Math.hypot(cities[a][0] - cities[b][0], cities[a][1] - cities[b][1]);
    const score = (tour) => tour.reduce((sum, city, i) => sum + leg(city, tour.at(i - 1)), 0);
    return { space: permutation(60), score, budget: 20_000 };
  },
  "8 of 60 items": (random) => {
    const pairs = range(3600).map(() => random.float());
    const score = (items) =>
      items.reduce((sum, a) => items.reduce((s, b) => s + pairs[60 * a + b], sum), 0);
    return { space: subset(60, { min: 8, max: 8 }), score, budget: 2000 };
  },
  "8 reals": (random) => {
    const centre = range(8).map(() => random.float());
    const score = (x) => x.reduce((sum, each, i) => sum + (i + 1) * (each - centre[i]) ** 2, 0);
    return { space: array(real(0, 1), 8), score, budget: 1000 };
  },
  "100 bits": (random) => {
    const weights = range(200).map(() => random.normal());
    const score = (x) =>
      x.reduce(
        (sum, bit, i) => sum + bit * (weights[i] + weights[100 + i] * x[(7 * i + 1) % 100]),
        0,
      );
    return { space: bits(100), score, budget: 2000 };
  },
};
const UNUSED = {
  nothing: int(0, 0),
  real: real(0, 1),
  bool: bool(),
  int: int(0, 100),
  "choice of 100": choice(range(100)),
  order: permutation(20),
  subset: subset(20, { min: 5, max: 5 }),
  shares: shares(3),
  variant: variant({ a: { x: real(0, 1) }, b: { y: int(0, 9) }, c: { z: bool() } }),
};

// An evaluation is lost to the unused variable if the rest of its candidate was evaluated before.
console.log(
  `\n| Evaluations lost, and mean result, with an unused | ${Object.keys(UNUSED).join(" | ")} |`,
);
const RUNS = 5;
for (const [title, create] of Object.entries(USED)) {
  const cells = Object.values(UNUSED).map((unused) => {
    let [lost, total] = [0, 0];
    for (const seed of range(RUNS)) {
      const { space, score, budget } = create(new Random(1000 + seed));
      const seen = new Set();
      const objective = ({ used }) => {
        seen.add(used.join());
        return score(used);
      };
      const result = optimizeSync({
        space: { used: space, unused },
        objective,
        seed,
        maxEvaluations: budget,
      });
      lost += 1 - seen.size / result.evaluations;
      total += result.value;
    }
    return `${Math.round((100 * lost) / RUNS)}%, ${(total / RUNS).toPrecision(3)}`;
  });
  console.log(`| ${title} | ${cells.join(" | ")} |`);
}
