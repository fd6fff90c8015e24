import { describe, expect, it } from "vitest";
import { inMemory } from "../../../test/in-memory.ts";
import {
  createRanking,
  createSearch,
  int,
  optimize,
  optimizePareto,
  optimizeSync,
  pdt,
  Random,
  real,
} from "../../index.ts";

const range = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
const mean = (values: number[]) => values.reduce((sum, each) => sum + each, 0) / values.length;

/** Instances differ in scale by four orders of magnitude, and each has its own optimum. */
const cost = (x: number, instance: number) =>
  10 ** (instance % 5) * (1 + (x - 0.3 - 0.01 * ((7 * instance) % 11)) ** 2);
const objective = (x, { instance }) => cost(x, instance);
const meanCost = (x: number, count: number) => mean(range(count).map((each) => cost(x, each)));
const BASE = { space: real(0, 1), objective, seed: 1, expensive: false };

function run(options) {
  const all = [];
  return { ...optimizeSync({ ...BASE, onEvaluation: (each) => all.push(each), ...options }), all };
}

describe("a race", () => {
  it.each([undefined, pdt({ populationSize: 8 })])(
    "finds the best mean, and drops losers early",
    (algorithm) => {
      const { best, value, interval, evidence, all } = run({
        instances: 20,
        maxEvaluations: 600,
        algorithm,
      });
      expect(Math.abs(best - 0.35)).toBeLessThan(0.03);
      expect(value).toBeCloseTo(meanCost(best, 20), 8);
      expect(interval[0]).toBeLessThanOrEqual(meanCost(best, 20));
      expect(interval[1] - interval[0]).toBeLessThan(1e-9);
      expect(evidence).toMatchObject({ instances: 20, confirmed: false });
      expect(new Set(all.map(({ candidate }) => candidate)).size).toBeGreaterThan((600 / 20) * 2.5);
      expect(new Set(all.map(({ candidate, instance }) => `${candidate} ${instance}`)).size).toBe(
        600,
      );
    },
  );

  it("goes by the mean, and not by the most instances won", () => {
    const options = { space: int(0, 1), instances: 10, maxEvaluations: 100 };
    const { best, stopReason } = run({
      ...options,
      objective: (n, { instance }) => (instance === 1 ? -1000 * n : n),
    });
    expect([best, stopReason]).toEqual([1, "exhausted"]);
  });

  it("measures the winner on new instances where it cannot run on all", () => {
    const draw = (x, { instance }) =>
      (x - 0.3) ** 2 + new Random(instance + Math.round(1e6 * x)).normal();
    const results = range(60).map((seed) =>
      run({ seed, instances: 5000, maxEvaluations: 200, objective: draw }),
    );
    const held = results.filter(
      ({ best, interval: [low, high] }) => low <= (best - 0.3) ** 2 && (best - 0.3) ** 2 <= high,
    );
    expect(held.length).toBeGreaterThanOrEqual(54);
    const [{ all, instanceCount, evidence, repeats }] = results;
    const seen = new Set(all.slice(0, -repeats).map(({ instance }) => instance));
    expect(
      all.slice(-repeats).filter(({ confirms, instance }) => !confirms || seen.has(instance)),
    ).toEqual([]);
    expect([instanceCount, evidence.instances < 50]).toEqual([5000, true]);
  });

  it("runs the winner on its instances again under noise, whatever their scales", () => {
    const results = range(40).map((seed) => {
      const random = new Random(seed);
      const noisy = (x, on) => objective(x, on) + random.normal();
      return run({ seed, instances: 25, noisy: true, maxEvaluations: 400, objective: noisy });
    });
    const held = results.filter(
      ({ best, interval: [low, high] }) => low <= meanCost(best, 25) && meanCost(best, 25) <= high,
    );
    expect(held.length).toBeGreaterThanOrEqual(36);
    expect(mean(results.map(({ interval: [low, high] }) => high - low))).toBeLessThan(3);
  });

  it("holds a failure or a broken constraint on one instance against its candidate", () => {
    const faults = [() => Number.NaN, (x) => ({ value: x, constraints: [0.5 - x] })];
    for (const fault of faults) {
      const { best, evidence, feasible } = run({
        ...{ instances: 6, maxEvaluations: 600 },
        objective: (x, { instance }) => (instance === 4 && x < 0.5 ? fault(x) : x * instance),
      });
      expect([feasible, evidence.failures]).toEqual([true, 0]);
      expect(best).toBeGreaterThanOrEqual(0.5);
      expect(best).toBeLessThan(0.56);
    }
  });

  it("goes on when an instance fails for everyone, and says so of the best", () => {
    for (const seed of range(5)) {
      const broken = (x, on) => (on.instance === 2 ? Number.NaN : objective(x, on));
      const { best, evidence } = run({
        seed,
        instances: 3,
        maxEvaluations: 300,
        objective: broken,
      });
      expect(Math.abs(best - 0.4)).toBeLessThan(0.03);
      expect(evidence).toMatchObject({ failures: 1, instances: 3 });
    }
  });

  it("gives a front whose members are means over the same instances", async () => {
    const { front, instancesRun } = await optimizePareto({
      ...{ space: real(0, 1), instances: 5, seed: 1, maxEvaluations: 600, expensive: false },
      directions: { cost: "minimize", gain: "maximize" },
      objective: (x, { instance }) => ({ values: { cost: cost(x, instance), gain: x * instance } }),
    });
    expect([instancesRun, front.length > 30]).toEqual([5, true]);
    for (const { candidate, values } of front) {
      expect(values.cost).toBeCloseTo(meanCost(candidate, 5), 8);
      expect(values.gain).toBeCloseTo(3 * candidate, 8);
    }
  });

  it("gives up on a challenger whose evaluation is cancelled", () => {
    const onStart = ({ candidate, number }, cancel) =>
      candidate < 0.4 && number % 3 > 0 && cancel();
    const { all } = run({ instances: 20, maxEvaluations: 400, listeners: [{ onStart }] });
    const pruned = all.filter(({ state }) => state === "pruned");
    expect(new Set(pruned.map(({ candidate }) => candidate)).size).toBeGreaterThan(
      pruned.length / 4,
    );
  });

  it("keeps a bounded snapshot", () => {
    const checkpoint = { ...inMemory(), arrived() {} };
    optimizeSync({
      ...BASE,
      objective: (x, { instance }) => x * instance,
      instances: 10_000,
      maxEvaluations: 15_000,
      checkpoint,
    });
    expect(checkpoint.saved().snapshot.found.evidence.paired.rows.length).toBeLessThanOrEqual(4000);
  });
});

describe("instances", () => {
  it("reach the objective as they were given, and are named by their place if they are no text", async () => {
    const [instances, names] = [[{ weight: 1 }, { weight: 3 }], new Set()];
    const { best, value } = await optimize({
      ...{ space: int(1, 4), instances, seed: 1 },
      objective: async (n, { instance }) => n * instance.weight,
      onEvaluation: ({ instance }) => names.add(instance),
    });
    expect([best, value, [...names].sort()]).toEqual([1, 2, [1, 2]]);
  });

  it("are no second argument where there are none", () => {
    const counts = new Set();
    optimizeSync({
      ...BASE,
      noisy: true,
      maxEvaluations: 50,
      objective: (...all) => counts.add(all.length).size,
    });
    expect([...counts]).toEqual([1]);
  });

  it("come with what a search hands out", () => {
    const options = { ...BASE, instances: 8, maxEvaluations: 150 };
    const search = createSearch(options);
    for (let batch = search.ask(); batch.length > 0; batch = search.ask()) {
      expect(search.pending().map(({ candidate }) => candidate)).toEqual(batch);
      search.tell(search.pending().map(({ candidate, instance }) => cost(candidate, instance)));
    }
    expect(search.result()).toEqual(optimizeSync(options));
  });

  it.each([
    [[], "instances must be a list of 1 to"],
    [0, "instances must be"],
    [2.5, "instances must be"],
    ["folder", "instances must be"],
    [["a", "b", "a"], 'the instance "a" is listed twice'],
    [["a", undefined], "instances[1] is undefined"],
  ])("are refused as %j", (instances, message) => {
    expect(() => optimizeSync({ ...BASE, instances })).toThrow(message);
  });

  it("cannot change on a resume, but earlier results on some of them are used", () => {
    const checkpoint = inMemory();
    const { all, best } = run({ instances: 4, maxEvaluations: 200, checkpoint });
    const resume = checkpoint.saved().snapshot;
    for (const instances of [5, undefined])
      expect(() => run({ instances, resume })).toThrow("its 4 instances are not these");
    const warnings = [];
    const later = run({
      instances: [1, 2, 3],
      known: all,
      maxEvaluations: 30,
      seed: 2,
      onWarning: (text) => warnings.push(text),
    });
    expect(meanCost(later.best, 3)).toBeLessThanOrEqual(meanCost(best, 3));
    expect(warnings).toEqual([expect.stringMatching(/instance 4 of known\[\d+\] is not among/)]);
    const cells = new Set(all.map(({ candidate, instance }) => `${candidate} ${instance}`));
    expect(
      later.all.filter(({ candidate, instance }) => cells.has(`${candidate} ${instance}`)),
    ).toEqual([]);
    expect(() => run({ known: all })).toThrow("needs a run that has instances");
  });

  it("are not ignored in silence", async () => {
    const warnings = [];
    run({
      instances: 5,
      maxEvaluations: 100,
      objective: (x) => x,
      onWarning: (text) => warnings.push(text),
    });
    expect(warnings).toEqual([expect.stringContaining("scored the same on every instance")]);
    const evaluate = async (candidates, { report }) =>
      candidates.forEach((x, i) => void report(i, x));
    await expect(
      optimize({ space: real(0, 1), instances: 5, evaluator: { open: () => ({ evaluate }) } }),
    ).rejects.toThrow("batch.instances");
  });
});

describe("a list of evaluations on instances", () => {
  const rows = (...cells) =>
    cells.map(([candidate, instance, value], i) => ({
      number: i + 1,
      candidate,
      instance,
      value,
      violation: 0,
    }));
  function rank(list) {
    const ranking = createRanking();
    for (const each of list) ranking.add(each);
    return ranking;
  }

  it("has the best mean of a whole grid, in any order", () => {
    const grid = range(6).flatMap((n) =>
      range(5).map((instance) => [n, instance, cost(n / 10, instance)]),
    );
    for (const seed of range(10)) {
      const { best, value } = rank(rows(...new Random(seed).shuffle(grid))).result();
      expect([best, value]).toEqual([4, expect.closeTo(meanCost(0.4, 5), 8)]);
    }
  });

  it("is not led by one that ran only on the small ones", () => {
    const ranking = rank(rows(["a", 1, 2], ["a", 2, 1000], ["b", 1, 3]));
    expect(ranking.result()).toMatchObject({ best: "a", value: 501 });
    expect(ranking.leaders()[1].value).toBeGreaterThan(501);
  });

  it("refuses one that names none", () => {
    expect(() => rank(rows(["a", 1, 2], ["b", undefined, 3]))).toThrow(
      "evaluation 2 names no instance",
    );
  });
});
