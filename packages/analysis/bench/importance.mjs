// The share of importance that goes to the 3 variables that matter among 10, after 120 evaluations.
// Usage: node bench/importance.mjs [runs] [first seed] [expensive: true or false] [function]

import { createRunLog } from "@pdt-opt/analysis";
import { bool, choice, int, optimizeSync, Random, real } from "@pdt-opt/core";

const [runs, firstSeed] = [Number(process.argv[2] ?? 20), Number(process.argv[3] ?? 1)];
const settings = process.argv[4] ? { expensive: process.argv[4] === "true" } : {};

const named = (variables) =>
  Object.fromEntries(variables.map((each, i) => ["dgaibjcehf"[i], each]));
const reals = named(Array.from({ length: 10 }, () => real(-1, 1)));
const mixed = {
  ...reals,
  a: real(1e-5, 1, { log: true }),
  b: choice(["w", "x", "y", "z"]),
  c: int(1, 12),
  d: bool(),
  e: choice([1, 2, 3, 4, 5]),
  f: int(0, 100),
};
const bowl = ({ a, b, c }) => (a - 0.3) ** 2 + (b + 0.4) ** 2 + (c - 0.1) ** 2;

const PROBLEMS = {
  bowl: [reals, bowl],
  unequal: [reals, ({ a, b, c }) => 10 * (a - 0.3) ** 2 + 5 * (b + 0.4) ** 2 + 2 * c],
  product: [reals, ({ a, b, c }) => 2 * a * b + c * c],
  ishigami: [
    reals,
    ({ a, b, c }) =>
      Math.sin(Math.PI * a) * (1 + 0.1 * (Math.PI * c) ** 4) + 7 * Math.sin(Math.PI * b) ** 2,
  ],
  rosenbrock: [
    reals,
    ({ a, b, c }) =>
      100 * (2 * b - 4 * a * a) ** 2 + 100 * (2 * c - 4 * b * b) ** 2 + (1 - 2 * a) ** 2,
  ],
  mixed: [
    mixed,
    ({ a, b, c }) =>
      (Math.log10(a) + 3) ** 2 / 3 + { w: 0, x: 1, y: 2, z: 0.5 }[b] + (c - 8) ** 2 / 20,
  ],
  "noisy bowl": [reals, (x, random) => bowl(x) + 0.2 * random.normal()],
  "pure noise": [reals, (_, random) => random.normal()],
};

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const rows = {};
for (const [name, [space, f]] of Object.entries(PROBLEMS)) {
  if (process.argv[5] && process.argv[5] !== name) continue;
  const analyses = Array.from({ length: runs }, (_, run) => {
    const [log, seed] = [createRunLog({ space }), firstSeed + run];
    const random = new Random(-seed);
    const objective = (x) => f(x, random);
    optimizeSync({
      space,
      objective,
      seed,
      maxEvaluations: 120,
      onEvaluation: log.add,
      ...settings,
    });
    return log.analyze();
  });
  const shareOf = (...names) =>
    mean(analyses.map(({ importance }) => names.reduce((sum, v) => sum + (importance[v] ?? 0), 0)));
  rows[name] = {
    // A run of which nothing is told counts as 0.
    share: shareOf("a", "b", "c").toFixed(3),
    each: ["a", "b", "c"].map((v) => shareOf(v).toFixed(2)).join(" "),
    "R²": mean(analyses.map(({ objectives }) => objectives[0].rSquared)).toFixed(2),
    told: `${analyses.filter(({ objectives }) => !objectives[0].unknown).length} of ${runs}`,
  };
}
console.table(rows);
