import { array, int, permutation, real, shares, subset, variant } from "@pdt-opt/encoding";
import { describe, expect, it } from "vitest";
import { createSearch } from "../create-search.ts";
import { optimizeSync } from "../optimize-sync.ts";
import { Random } from "../random/random.ts";

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
const bowl = (x: number[]): number => sum(x.map((each, i) => (each - i + 1) ** 2));

/** The stops lie on a ring, so the shortest tour has as many steps of 1. */
function ringTour(order: number[]): number {
  const gaps = order.map((stop, i) => Math.abs(stop - order[(i + 1) % order.length]));
  return sum(gaps.map((gap) => Math.sqrt(Math.min(gap, order.length - gap))));
}

const inversions = (order: number[]): number =>
  sum(order.map((item, i) => order.slice(i).filter((later) => later < item).length));

const PROBLEMS = {
  "a tour": { space: permutation(30), objective: ringTour, target: 30 },
  "a ranking": { space: permutation(30), objective: inversions, target: 0 },
  "an order that starts infeasible": {
    space: permutation(16),
    objective: ringTour,
    constraints: (order) => [order.indexOf(0), order.indexOf(3) - order.indexOf(9)],
    target: 16,
  },
  "an order beside numbers": {
    space: { order: permutation(12), x: array(real(-5, 5), 3) },
    objective: ({ order, x }) => ringTour(order) + bowl(x),
    target: 12.001,
  },
  "a subset of fixed size": { space: subset(100, { size: 8 }), objective: sum, target: 28 },
  "the size of a subset": {
    space: subset(80, { min: 2, max: 12 }),
    objective: (items) => sum(items.map((item) => item - 4.5)),
    target: -12.5,
  },
  "shares of which most are 0": {
    space: shares(12),
    objective: ([a, b, ...rest]) => (a - 0.3) ** 2 + (b - 0.7) ** 2 + sum(rest),
    target: 1e-7,
  },
  "a kind that is poor until it is tuned": {
    space: variant({ safe: { x: real(0, 1) }, plain: {}, sharp: { x: array(real(-5, 5), 5) } }),
    objective: ({ kind, x }) => (kind === "sharp" ? 20 * bowl(x) : 1 + (x ?? 1) / 100),
    target: 0.01,
  },
  "a kind that needs other values beside it, inside another kind": {
    space: {
      rate: int(1, 10_000, { log: true }),
      model: variant({
        flat: {},
        deep: { solver: variant({ rough: {}, fine: { x: array(real(-5, 5), 3) } }) },
      }),
    },
    objective: ({ rate, model: { solver } }) =>
      solver?.x
        ? 5 * Math.log(rate / 3) ** 2 + 5 * bowl(solver.x)
        : (solver ? 3 : 1) + Math.log(rate / 3000) ** 2,
    target: 0.01,
  },
};

describe.each(Object.entries(PROBLEMS))("auto finds %s", (_, problem) => {
  const options = { ...problem, maxEvaluations: 12_000 };

  it("in batches", () => {
    for (const seed of [1, 2, 3])
      expect(optimizeSync({ ...options, seed }).stopReason).toBe("target");
  });

  it("from results that come late and in any order", () => {
    const search = createSearch({ ...options, seed: 1 });
    const random = new Random(1);
    const [pending, seen] = [[], []];
    for (let next = search.askOne(); next || pending.length > 0; next = search.askOne()) {
      if (next) pending.push(next);
      if (next && pending.length < 12) continue;
      const [{ number, candidate }] = pending.splice(random.below(pending.length), 1);
      seen.push(JSON.stringify(candidate));
      search.tellOne(number, problem.objective(candidate));
      if (search.result().stopReason) break;
    }
    expect(search.result().stopReason).toBe("target");
    expect(new Set(seen).size).toBe(seen.length);
  });
});

it("tunes every kind when there are more than it can search at once", () => {
  const names = Array.from({ length: 40 }, (_, k) => `k${k}`);
  const { best } = optimizeSync({
    space: variant(Object.fromEntries(names.map((name) => [name, { x: real(-5, 5) }]))),
    objective: ({ kind, x }) => (kind === "k39" ? 1e4 * x * x : 1),
    seed: 1,
    target: 0.5,
    maxEvaluations: 20_000,
  });
  expect(best.kind).toBe("k39");
});

it("tunes a poor-looking kind within 120 evaluations in most expensive runs", () => {
  const space = variant({ safe: { x: real(0, 1) }, sharp: { x: array(real(-5, 5), 2) } });
  const objective = ({ kind, x }) => (kind === "sharp" ? 50 * bowl(x) : 1 + x / 100);
  const found = [1, 2, 3, 4, 5].filter(
    (seed) => optimizeSync({ space, objective, seed, target: 0.5, maxEvaluations: 120 }).value < 1,
  );
  expect(found.length).toBeGreaterThanOrEqual(4);
});

it("orders well through noise", () => {
  const random = new Random(1);
  const objective = (order: number[]): number => inversions(order) + 2 * random.normal();
  const options = { space: permutation(15), objective, noisy: true, maxEvaluations: 4000, seed: 1 };
  // A random order has 52.
  expect(inversions(optimizeSync(options).best)).toBeLessThan(8);
});
