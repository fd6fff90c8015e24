// Time to a given error with keepBusy and in lock-step, on a simulated clock. An evaluation's
// duration is log-normal with σ = 1 and a median of 1. In lock-step a batch fills the workers.
import { array, bits, createSearch, Random, real } from "../dist/index.js";

const RUNS = 15;
const BUDGET = 30_000;

/** @type {(values: ArrayLike<number>, term: (value: number, i: number) => number) => number} */
const total = (values, term) => Array.from(values, term).reduce((a, b) => a + b, 0);

const PROBLEMS = {
  "OneMax, 100 bits, to 0": { space: bits(100), target: 0, objective: (x) => total(x, (b) => b) },
  "Ellipsoid, 10 reals, to 0.01": {
    space: array(real(-5, 5), 10),
    target: 0.01,
    objective: (x) => total(x, (v, i) => 2 ** i * (v - 1) ** 2),
  },
  "Rosenbrock, 5 reals, to 0.1": {
    space: array(real(-2, 2), 5),
    target: 0.1,
    objective: (x) => total(x.slice(1), (v, i) => 100 * (v - x[i] ** 2) ** 2 + (1 - x[i]) ** 2),
  },
};

/** @typedef {(problem: object, workers: number, seed: number) => [time: number, evaluations: number]} Schedule */

/** @type {Schedule} */
function lockStep(problem, workers, seed) {
  const search = createSearch({ ...problem, seed, batchSize: workers, maxEvaluations: BUDGET });
  const random = new Random(-seed);
  let now = 0;
  for (let batch = search.ask(); batch.length > 0; batch = search.ask()) {
    const values = batch.map(problem.objective);
    const ends = batch.map(() => Math.exp(random.normal()));
    const hits = ends.filter((_, i) => values[i] <= problem.target);
    now += hits.length > 0 ? Math.min(...hits) : Math.max(...ends);
    search.tell(values);
  }
  return [now, search.result().evaluations];
}

/** @type {Schedule} */
function keepBusy(problem, workers, seed) {
  const search = createSearch({ ...problem, seed, maxEvaluations: BUDGET });
  const random = new Random(-seed);
  const running = [];
  for (let now = 0, count = 1; ; count++) {
    while (running.length < workers) {
      const next = search.askOne();
      if (!next) break;
      running.push({ ...next, end: now + Math.exp(random.normal()) });
    }
    const first = running.sort((a, b) => b.end - a.end).pop();
    const value = problem.objective(first.candidate);
    search.tellOne(first.number, value);
    now = first.end;
    if (value <= problem.target || count === BUDGET) return [now, count];
  }
}

console.log("| Problem | Workers | Lock-step: time (evaluations) | keepBusy | Speed-up |");
for (const [name, problem] of Object.entries(PROBLEMS)) {
  for (const workers of [8, 64]) {
    const [waiting, busy] = [lockStep, keepBusy].map((schedule) => {
      const runs = Array.from({ length: RUNS }, (_, i) => schedule(problem, workers, i + 1));
      return [0, 1].map((j) => runs.map((run) => run[j]).sort((a, b) => a - b)[RUNS >> 1]);
    });
    const cells = [waiting, busy].map(([time, count]) => `${time.toFixed(0)} (${count})`);
    console.log(
      `| ${name} | ${workers} | ${cells.join(" | ")} | ${(waiting[0] / busy[0]).toFixed(1)} × |`,
    );
  }
}
