// What a proposal of auto costs in CPU time while 64 are pending, and while 6,400 are.
// node packages/core/bench/pending.mjs
import * as pdt from "../dist/index.js";

const { array, bits, choice, int, permutation, real, shares, subset, variant } = pdt;
const [FEW, MANY, STEPS, ROUNDS] = [64, 6400, 12_800, 5];

/** @type {(x: ArrayLike<number>) => number} */
function weighted(x) {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (i + 1) * (x[i] - 0.3) ** 2;
  return sum;
}

const reals = array(real(-5, 5), 10);
const kinds = Array.from({ length: 5 }, (_, k) => [`k${k}`, { x: array(real(0, 1), 3) }]);
const PROBLEMS = {
  bits: { space: bits(100), score: weighted },
  "few bits": { space: bits(24), score: weighted },
  reals: { space: reals, score: weighted },
  ints: { space: array(int(0, 50), 20), score: weighted },
  choices: { space: array(choice([...Array(40).keys()]), 10), score: weighted },
  "short order": { space: permutation(12), score: weighted },
  order: { space: permutation(40), score: weighted },
  subset: { space: subset(100, { min: 10, max: 10 }), score: weighted },
  "small subset": { space: subset(30, { min: 6, max: 6 }), score: weighted },
  shares: { space: shares(10), score: weighted },
  variant: { space: variant(Object.fromEntries(kinds)), score: ({ x }) => weighted(x) },
  "noisy bits": { space: bits(100), score: weighted, noisy: true },
  "constrained reals": {
    space: reals,
    score: (x) => ({ value: weighted(x), constraints: [1 - x[0]] }),
  },
  "two objectives": {
    space: reals,
    directions: { a: "minimize", b: "minimize" },
    score: (x) => ({ values: { a: weighted(x), b: weighted(x.map((each) => each - 1)) } }),
  },
};

/** @type {(problem: object, pending: number, seed: number) => number} */
function microseconds({ score, ...options }, pending, seed) {
  const create = options.directions ? pdt.createParetoSearch : pdt.createSearch;
  const search = create({ ...options, seed, maxEvaluations: 1e6 });
  const queue = Array.from({ length: pending }, () => search.askOne());
  const before = process.cpuUsage();
  for (let step = 0; step < STEPS; step++) {
    search.tellOne(queue[step].number, score(queue[step].candidate));
    queue.push(search.askOne());
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / STEPS;
}

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

console.log(`| Space | µs with ${FEW} | With ${MANY} | Ratio |`);
for (const [name, problem] of Object.entries(PROBLEMS)) {
  const rounds = Array.from({ length: ROUNDS }, (_, seed) =>
    [FEW, MANY].map((pending) => microseconds(problem, pending, seed)),
  );
  const [few, many] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
  console.log(`| ${name} | ${few.toFixed(1)} | ${many.toFixed(1)} | ${(many / few).toFixed(2)} |`);
}
