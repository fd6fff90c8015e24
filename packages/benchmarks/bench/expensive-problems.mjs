// Every kind of variable and of trouble, for runs of few evaluations. Each is seeded and minimised.
import {
  array,
  bool,
  choice,
  int,
  permutation,
  real,
  shares,
  subset,
  variant,
} from "@pdt-opt/core";

/** @typedef {import("@pdt-opt/core").Random} Random */

/** @type {<T>(length: number, make: (i: number) => T) => T[]} */
const list = (length, make) => Array.from({ length }, (_, i) => make(i));
/** @type {(terms: number[]) => number} */
const sum = (terms) => terms.reduce((a, b) => a + b, 0);

/** @type {(random: Random, n: number) => { space: object, objective: (x: number[]) => number }} */
function bowl(random, n) {
  const best = list(n, () => 6 * random.float() - 3);
  const off = (x, i) => x[i % n] - best[i % n];
  const objective = (x) => sum(x.map((_, i) => (1 + i) * (off(x, i) + off(x, i + 1) / 2) ** 2));
  return { space: array(real(-5, 5), n), objective };
}

/** @type {(count: number) => (random: Random) => object} A few flags matter much, some in pairs. */
const flags = (count) => (random) => {
  const effects = list(count, () => random.normal() * Math.exp(1.5 * random.normal()));
  const pairs = list(count / 5, () => [
    random.below(count),
    random.below(count),
    3 * random.normal(),
  ]);
  const objective = (x) =>
    sum(effects.map((effect, i) => effect * x[i])) +
    sum(pairs.map(([a, b, effect]) => effect * x[a] * x[b]));
  return { space: array(bool(), count), objective };
};

/** @type {Record<string, (random: Random) => object>} `truth`, if given, judges the best candidate. */
export const expensiveProblems = {
  "30 flags": flags(30),
  "60 flags": flags(60),
  "200 flags": flags(200),
  "A variant of three models"(random) {
    const [depth, rate, width] = [
      2 + random.below(9),
      -4 + 3 * random.float(),
      3 + 5 * random.float(),
    ];
    const space = {
      scale: choice(["none", "unit", "normal"]),
      model: variant({
        linear: { penalty: real(1e-4, 10, { log: true }) },
        tree: { depth: int(1, 12), sample: real(0.1, 1, { step: 0.05 }) },
        net: {
          rate: real(1e-5, 1, { log: true }),
          width: int(4, 512, { log: true }),
          drop: bool(),
        },
      }),
    };
    const losses = {
      linear: (m) => 1 + Math.log10(m.penalty) ** 2 / 10,
      tree: (m) => 0.4 + (m.depth - depth) ** 2 / 20 + (m.sample - 0.7) ** 2,
      net: (m) =>
        (Math.log10(m.rate) - rate) ** 2 / 2 + (Math.log2(m.width) - width) ** 2 / 10 + m.drop / 5,
    };
    return {
      space,
      objective: ({ scale, model }) => losses[model.kind](model) + (scale === "unit" ? 0 : 0.2),
    };
  },
  "A schedule of 12 jobs"(random) {
    const jobs = list(12, () => ({ time: 1 + random.below(20), weight: 1 + random.below(9) }));
    function objective(order) {
      let now = 0;
      let cost = 0;
      for (const job of order) {
        now += jobs[job].time;
        cost += jobs[job].weight * now;
      }
      return cost;
    }
    return { space: permutation(12), objective };
  },
  "A tour of 12 towns"(random) {
    const towns = list(12, () => [random.float(), random.float()]);
    const leg = ([x, y], [u, v]) => Math.hypot(x - u, y - v);
    const objective = (order) =>
      sum(order.map((town, i) => leg(towns[town], towns[order.at(i - 1)])));
    return { space: permutation(12), objective };
  },
  "5 of 30 sites"(random) {
    const [sites, homes] = [30, 60].map((count) =>
      list(count, () => [random.float(), random.float()]),
    );
    const walk = ([x, y], chosen) =>
      Math.min(...chosen.map((s) => Math.hypot(x - sites[s][0], y - sites[s][1])));
    return {
      space: subset(30, { size: 5 }),
      objective: (chosen) => sum(homes.map((home) => walk(home, chosen))),
    };
  },
  "6 shares"(random) {
    const weights = list(6, (i) => (i < 2 ? 0 : random.exponential()));
    const objective = (x) =>
      sum(x.map((share, i) => (1 + i) * (share - weights[i] / sum(weights)) ** 2));
    return { space: shares(6), objective };
  },
  "6 reals, two constraints"(random) {
    const constraints = (x) => [sum(x.map((v) => v * v)) - 9, 1000 * (1 - x[0] - x[1])];
    return { ...bowl(random, 6), constraints };
  },
  "6 reals, with allowed": (random) => ({ ...bowl(random, 6), allowed: (x) => sum(x) >= 3 }),
  "6 reals, with a repair": (random) => ({
    ...bowl(random, 6),
    repair: (x) => x.toSorted((a, b) => a - b),
  }),
  "6 reals, half of which fail"(random) {
    const { space, objective } = bowl(random, 6);
    return { space, objective: (x) => (x[0] + x[1] > 0 ? Number.NaN : objective(x)) };
  },
  "6 reals, one outlier in ten"(random) {
    const { space, objective } = bowl(random, 6);
    return { space, objective: (x) => objective(x) + (random.below(10) === 0 ? 1e6 : 0) };
  },
  "6 reals, one spike in ten"(random) {
    const { space, objective } = bowl(random, 6);
    return { space, objective: (x) => objective(x) + (random.below(10) === 0 ? 300 : 0) };
  },
  "6 reals, mostly flat"(random) {
    const { space, objective } = bowl(random, 6);
    return { space, objective: (x) => Math.min(80, objective(x)) };
  },
  "6 reals, noisy"(random) {
    const { space, objective } = bowl(random, 6);
    return {
      space,
      objective: (x) => objective(x) + 5 * random.normal(),
      noisy: true,
      truth: objective,
    };
  },
};
