import { describe, expect, it } from "vitest";
import { array, bits, choice, createSearch, int, optimizeSync, Random, real } from "../index.ts";

const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const dot = (x, weights) => weights.reduce((sum, weight, i) => sum + weight * x[i], 0);

/** A knapsack, and its optimum by dynamic programming. */
function knapsack(items, capacity) {
  const random = new Random(7);
  const [profits, weights] = list(2, () => list(items, () => 1 + random.below(100)));
  const best = new Float64Array(capacity + 1);
  for (const [i, weight] of weights.entries()) {
    for (let room = capacity; room >= weight; room--)
      best[room] = Math.max(best[room], best[room - weight] + profits[i]);
  }
  const options = {
    space: bits(items),
    objective: (x) => -dot(x, profits),
    constraints: (x) => [dot(x, weights) - capacity],
    maxEvaluations: 4 * items,
  };
  return { options, optimum: -best[capacity] };
}

/** The least of a sum on a ball of six reals, cut by a plane at x₀ = −0.1. */
const ball = {
  options: {
    space: array(real(-2, 3), 6),
    objective: (x) => dot(x, [1, 1, 1, 1, 1, 1]),
    constraints: (x) => [dot(x, x) - 1, -0.1 - x[0]],
    maxEvaluations: 700,
  },
  optimum: -0.1 - Math.sqrt(5 * 0.99),
};

function expectNear({ value, feasible }, optimum) {
  expect(feasible).toBe(true);
  expect(value / optimum).toBeGreaterThan(0.99);
}

/** Keeps six results pending and tells them in random order. Resumes from JSON at each of `breaks`. */
function runOutOfOrder({ objective, ...options }, breaks) {
  const random = new Random(3);
  const pending = [];
  let search = createSearch({ ...options, seed: 1 });
  for (let told = 0; told < options.maxEvaluations; told++) {
    if (breaks.includes(told)) {
      const resume = JSON.parse(JSON.stringify(search.snapshot()));
      search = createSearch({ ...options, seed: 1, resume });
    }
    while (pending.length < Math.min(6, options.maxEvaluations - told))
      pending.push(search.askOne());
    const [{ number, candidate }] = pending.splice(random.below(pending.length), 1);
    search.tellOne(number, objective(candidate));
  }
  return search.result();
}

describe.each([
  ["a knapsack", knapsack(200, 500)],
  ["reals on a ball", ball],
])("auto on %s", (_, { options, optimum }) => {
  it.each([1, 2, 3])("comes within 1% of the optimum from seed %i", (seed) => {
    expectNear(optimizeSync({ ...options, seed }), optimum);
  });

  it("runs the same whatever the units of the constraints", () => {
    const constraints = (x) =>
      options.constraints(x).map((value, j) => value * 2 ** (j % 2 ? 20 : -20));
    const [plain, scaled] = [options, { ...options, constraints }].map((each) =>
      optimizeSync({ ...each, seed: 1 }),
    );
    expect(scaled.best).toEqual(plain.best);
  });

  it("does as well with results in any order, and resumes exactly among them", () => {
    const unbroken = runOutOfOrder(options, []);
    expectNear(unbroken, optimum);
    expect(runOutOfOrder(options, [5, 77, 150, 333])).toEqual(unbroken);
  });

  it("gets by when some evaluations fail, and some lack their last constraint", () => {
    const { constraints, ...rest } = options;
    let calls = 0;
    const objective = (x) => {
      if (++calls % 50 === 0) throw new Error("lost");
      const all = [...constraints(x), -1];
      return {
        value: options.objective(x),
        constraints: calls % 37 === 1 ? all.slice(0, -1) : all,
      };
    };
    expectNear(optimizeSync({ ...rest, objective, seed: 1, maxEvaluations: 2500 }), optimum);
  });
});

it("auto goes on without results that never come", () => {
  const { objective, ...options } = ball.options;
  const search = createSearch({ ...options, seed: 1, maxEvaluations: 3000 });
  for (let next = search.askOne(); next; next = search.askOne()) {
    if (next.number % 20 !== 0 || next.number > 60)
      search.tellOne(next.number, objective(next.candidate));
  }
  expect(search.result().value).toBeCloseTo(ball.optimum, 4);
});

it("auto assigns jobs to the cheapest machines that have room", () => {
  // Machine m costs m + 1 for each unit of a job's weight, so the heaviest ten go to the first.
  const weights = list(30, (job) => 1 + ((7 * job) % 30));
  const { value, feasible } = optimizeSync({
    space: array(choice([0, 1, 2]), 30),
    objective: (x) =>
      dot(
        x.map((machine) => machine + 1),
        weights,
      ),
    constraints: (x) => list(3, (machine) => x.filter((each) => each === machine).length - 10),
    seed: 1,
    maxEvaluations: 600,
  });
  expect([feasible, value]).toEqual([true, 255 + 2 * 155 + 3 * 55]);
});

it("auto rounds an int, and fits a real to it", () => {
  const { best } = optimizeSync({
    space: { count: int(1, 90), size: real(0, 50) },
    objective: ({ count, size }) => count + 4 * size,
    constraints: ({ count, size }) => 100 - count * size,
    seed: 1,
    maxEvaluations: 600,
  });
  expect(best.count).toBe(20);
  expect(best.size).toBeCloseTo(5, 3);
});
