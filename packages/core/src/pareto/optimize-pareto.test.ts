import { describe, expect, expectTypeOf, it } from "vitest";
import {
  array,
  bits,
  createParetoSearch,
  hypervolume,
  int,
  nonDominatedRanks,
  optimize,
  optimizePareto,
  pdt,
  permutation,
  real,
  shares,
  subset,
  variant,
} from "../index.ts";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const directions = { cost: "minimize", gain: "maximize" } as const;
const weighed = (x, of) => sum(Array.from(x, (each: number, i) => each * of(i)));
const knapsack = (x) => ({
  values: {
    cost: weighed(x, (i) => 1 + ((7 * i) % 11)),
    gain: weighed(x, (i) => 1 + ((5 * i) % 13)),
  },
});
const spheres = (x) => ({
  values: { cost: sum(x.map((v) => (v - 1) ** 2)), gain: -sum(x.map((v) => (v + 1) ** 2)) },
});
const smooth = { space: array(real(-4, 4), 4), directions, objective: spheres, seed: 1 };
const costsOf = ({ values }) => [values.cost, -values.gain];

describe("the front", () => {
  const mixed = {
    order: permutation(3),
    some: subset(4, { size: 2 }),
    model: variant({ tree: { depth: int(1, 3) }, linear: {} }),
  };
  const mixedObjective = ({ order, some, model }) => {
    const depth = model.depth ?? 0;
    return {
      values: {
        cost: order[0] + some[0] + depth,
        gain: weighed(order, (i) => i) + some[1] + depth,
      },
    };
  };

  it.each([
    ["bits", bits(9), knapsack, 512],
    ["groups and variants", mixed, mixedObjective, 6 * 6 * 4],
  ])("is every feasible candidate that none dominates: %s", async (_, space, objective, size) => {
    const all = [];
    const constraints = (candidate) => objective(candidate).values.cost - 30;
    const onEvaluation = (each) => all.push(each);
    const result = await optimizePareto({
      space,
      directions,
      objective,
      constraints,
      onEvaluation,
      seed: 1,
    });
    expect(result).toMatchObject({ evaluations: size, stopReason: "exhausted", feasible: true });
    const feasible = all.filter(({ violation }) => violation === 0);
    const ranks = nonDominatedRanks(feasible.map(costsOf));
    const spell = ({ candidate, values }) => JSON.stringify([candidate, values]);
    const expected = feasible.filter((_, i) => ranks[i] === Math.min(...ranks));
    expect(result.front.map(spell).sort()).toEqual(expected.map(spell).sort());
    const costs = result.front.map(({ values }) => values.cost);
    expect(costs).toEqual(costs.toSorted((a, b) => a - b));
  });

  it("is thinned evenly past its size, and keeps its ends", async () => {
    const objective = (x) => ({ values: { cost: x, gain: x } });
    const seen = [];
    const { front } = await optimizePareto({
      space: real(0, 1),
      directions,
      objective,
      seed: 1,
      maxFrontSize: 17,
      maxEvaluations: 1000,
      onEvaluation: ({ candidate }) => seen.push(candidate),
    });
    const places = front.map(({ candidate }) => candidate);
    expect([places.length, places[0], places[16]]).toEqual([
      17,
      Math.min(...seen),
      Math.max(...seen),
    ]);
    expect(Math.max(...places.slice(1).map((x, i) => x - places[i]))).toBeLessThan(2.2 / 16);
  });

  it("is empty when nothing is feasible, with the nearest candidate beside it", async () => {
    const objective = (n) => ({ values: { cost: n, gain: n }, constraints: [1 + Math.abs(n - 7)] });
    expect(await optimizePareto({ space: int(0, 20), directions, objective })).toMatchObject({
      front: [],
      feasible: false,
      violation: 1,
      nearest: { candidate: 7, values: { cost: 7, gain: 7 } },
    });
  });

  it("has inferred types", async () => {
    const { front } = await optimizePareto({
      space: { n: int(0, 3) },
      directions,
      objective: ({ n }) => ({ values: { cost: n, gain: n }, metrics: { n } }),
    });
    expectTypeOf(front[0].values).toEqualTypeOf<{ cost: number; gain: number }>();
    expect(front[0]).toEqual({
      candidate: { n: 0 },
      values: { cost: 0, gain: 0 },
      metrics: { n: 0 },
    });
  });
});

describe("auto, with several objectives,", () => {
  // The true front runs from (0, 16) to (16, 0), and dominates 5/6 of that square.
  const share = ({ front }) => hypervolume(front.map(costsOf), [16, 16]) / ((5 / 6) * 256);

  it("finds a smooth front", async () => {
    expect(share(await optimizePareto({ ...smooth, maxEvaluations: 2000 }))).toBeGreaterThan(0.99);
  });

  it("does better in few evaluations when they are expensive", async () => {
    const run = async (expensive) =>
      share(await optimizePareto({ ...smooth, expensive, maxEvaluations: 60 }));
    expect(await run(true)).toBeGreaterThan(await run(false));
  });

  it.each([
    ["bits", bits(40), knapsack, 1500],
    ["reals", smooth.space, spheres, 1500],
    ["shares", shares(5), knapsack, 600],
    ["reals, by a surrogate", smooth.space, spheres, 40],
  ])("is blind to units: %s", async (_, space, objective, maxEvaluations) => {
    const run = async (factor) => {
      const scaled = (x) => {
        const { cost, gain } = objective(x).values;
        return { values: { cost: factor * cost, gain } };
      };
      const { front } = await optimizePareto({
        space,
        directions,
        objective: scaled,
        seed: 2,
        maxEvaluations,
      });
      return front.map(({ candidate }) => candidate);
    };
    expect(await run(1000)).toEqual(await run(1));
  });

  it("keeps to allowed, and goes on through failures", async () => {
    const objective = (x) => {
      expect(x[0]).toBeGreaterThan(0);
      return x[1] < 0 ? Number.NaN : spheres(x);
    };
    const options = { ...smooth, objective, allowed: (x) => x[0] > 0, maxEvaluations: 600 };
    const { front, failures, firstFailure } = await optimizePareto(options);
    expect([failures > 0, firstFailure]).toEqual([true, "the objective returned NaN"]);
    expect(front.filter(({ candidate }) => candidate[1] >= 0)).toHaveLength(front.length);
    expect(front.length).toBeGreaterThan(20);
  });
});

describe("a run of several objectives", () => {
  const known = [{ candidate: [1, 1, 1, 1], values: { cost: 0, gain: -16 } }];

  it.each([false, true])(
    "resumes exactly, and on any number of workers (expensive: %s)",
    async (expensive) => {
      const options = {
        ...smooth,
        known,
        expensive,
        maxFrontSize: 6,
        maxEvaluations: expensive ? 40 : 400,
      };
      let search = createParetoSearch(options);
      for (let batch = search.ask(), n = 0; batch.length > 0; batch = search.ask()) {
        search.tell(batch.map(spheres));
        if (++n % 3 > 0) continue;
        search = createParetoSearch({
          ...options,
          resume: JSON.parse(JSON.stringify(search.snapshot())),
        });
      }
      const objective = async (x) => spheres(x);
      expect(search.result()).toEqual(
        await optimizePareto({ ...options, objective, concurrency: 3 }),
      );
      expect(search.result().front[0]).toEqual(known[0]);
    },
  );

  it("takes results one by one, and keeps its front for another algorithm", () => {
    const first = createParetoSearch(smooth);
    const asked = Array.from({ length: 20 }, () => first.askOne());
    for (const { number, candidate } of asked.slice(1).reverse())
      first.tellOne(number, spheres(candidate));
    const resume = JSON.parse(JSON.stringify(first.snapshot()));
    const search = createParetoSearch({ ...smooth, batchSize: 3, resume, onWarning() {} });
    expect([search.pending(), search.result()]).toEqual([[asked[0]], first.result()]);
    search.tellOne(2, spheres(asked[1].candidate));
    const { cost } = spheres(asked[1].candidate).values;
    expect(() => search.tellOne(2, { values: { cost, gain: 1 } })).toThrow(
      "already has the values",
    );
    expect(() =>
      createParetoSearch({ ...smooth, directions: { cost: "minimize", gain: "minimize" }, resume }),
    ).toThrow("another problem");
  });

  it("runs out of patience only when the front stops gaining", async () => {
    const objective = (n) => ({ values: { cost: n % 50, gain: n % 50 } });
    const result = await optimizePareto({
      space: int(0, 9999),
      directions,
      objective,
      seed: 1,
      patience: 600,
    });
    expect(result.stopReason).toBe("patience");
    expect(new Set(result.front.map(({ values }) => values.cost)).size).toBe(50);
  });

  it.each([
    [{ target: 1 }, "target cannot apply"],
    [{ direction: "maximize" }, "direction cannot apply"],
    [{ algorithm: pdt() }, "pdt searches for one objective"],
    [{ directions: { cost: "minimize" } }, "2 to 6 objectives, not 1"],
    [{ directions: { cost: "min", gain: "maximize" } }, "directions.cost must be"],
    [{ objective: () => 3 }, "must return { values: { cost, gain } }"],
    [{ objective: () => ({ values: { cost: 1 } }) }, "it lacks gain"],
    [{ known: [{ candidate: [0, 0, 0, 0], value: 1 }] }, "known[0]"],
  ])("names the fault in %o", async (options, message) => {
    await expect(optimizePareto({ ...smooth, ...options })).rejects.toThrow(message);
  });

  it("is named to one who gives optimize several", async () => {
    await expect(optimize(smooth)).rejects.toThrow("optimizePareto");
    await expect(optimize({ space: smooth.space, objective: spheres })).rejects.toThrow(
      "optimizePareto",
    );
  });
});
