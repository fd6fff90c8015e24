import { describe, expect, it } from "vitest";
import { inMemory } from "../../../test/in-memory.ts";
import {
  array,
  bits,
  choice,
  createSearch,
  int,
  optimize,
  optimizePareto,
  optimizeSync,
  pdt,
  Random,
  real,
} from "../../index.ts";

const range = (count: number) => [...Array(count).keys()];
const mean = (values: number[]) => values.reduce((sum, each) => sum + each, 0) / values.length;
const bowl = (x) => x.reduce((sum, each, i) => sum + (each - 0.2 * (i + 1)) ** 2, 0);
const holds = ({ interval }, truth) => interval[0] <= truth && truth <= interval[1];

/** A noisy run whose objective gets a generator of its own, and all its evaluations. */
function run(seed: number, options, objective) {
  const [random, evaluations] = [new Random(1000 + seed), []];
  const result = optimizeSync({
    ...{ noisy: true, expensive: false, seed, ...options },
    objective: (candidate) => objective(candidate, random, evaluations.length),
    onEvaluation: (each) => evaluations.push(each),
  });
  return { ...result, all: evaluations };
}

describe("the search", () => {
  it.each([12, 24, 72])(
    "does as well as without noisy on an almost exact objective: %i",
    (budget) => {
      const options = { space: array(real(0, 1), 3), maxEvaluations: budget, expensive: true };
      const errors = [true, false].map((noisy) =>
        mean(
          range(5).map((seed) =>
            bowl(run(seed, { ...options, noisy }, (x, r) => bowl(x) + 1e-3 * r.normal()).best),
          ),
        ),
      );
      expect(errors[0]).toBeLessThan(2 * errors[1] + 0.002);
    },
  );

  it("repeats as much as the noise calls for", () => {
    const options = { space: array(real(0, 1), 30), maxEvaluations: 500 };
    const [slight, heavy] = [1e-9, 10].map((deviation) => {
      const { all } = run(1, options, (x, random) => bowl(x) + deviation * random.normal());
      return 500 - new Set(all.map(({ candidate }) => String(candidate))).size;
    });
    expect(slight).toBeLessThan(20);
    expect(heavy).toBeGreaterThan(80);
  });

  it("finds the few flags that pay near its start", () => {
    const weight = (i) => (i % 30 === 7 ? -3 : i % 10 < 3 ? 2 : 0);
    const truth = (x) => x.reduce((sum, bit, i) => sum + weight(i) * bit, 100);
    const options = { space: bits(150), initial: [Array(150).fill(0)], maxEvaluations: 300 };
    const found = range(10).map((seed) =>
      truth(run(seed, options, (x, r) => truth(x) + r.normal()).best),
    );
    expect(mean(found)).toBeLessThan(87);
  });

  it("is not misled by spikes, and leaves them out of the value", () => {
    const timing = (n, random) => (100 + n + random.normal()) * (random.below(8) === 0 ? 5 : 1);
    const results = range(200).map((seed) =>
      run(seed, { space: int(0, 9), maxEvaluations: 200 }, timing),
    );
    expect(results.filter(({ best }) => best === 0).length).toBeGreaterThanOrEqual(190);
    for (const { best, value } of results) expect(Math.abs(value - 100 - best)).toBeLessThan(2);
    expect(results.some(({ evidence }) => evidence.spikes > 0)).toBe(true);
  });

  it("takes no rare outcome of 0 or 1 for a spike", () => {
    const options = { space: choice([0.5, 0.9]), direction: "maximize", maxEvaluations: 600 };
    const results = range(10).map((seed) =>
      run(seed, options, (p, random) => Number(random.float() < p)),
    );
    expect(results.map(({ best }) => best)).toEqual(Array(10).fill(0.9));
    expect(mean(results.map(({ value }) => value))).toBeCloseTo(0.9, 1);
  });

  it.each([
    ["one candidate", int(0, 9), (n) => n === 0],
    ["a region", real(0, 9), (x) => x < 2],
  ])("holds failures against the lowest scores: %s", (_, space, isFlaky) => {
    for (const seed of range(10)) {
      const { best, failures } = run(seed, { space, maxEvaluations: 300 }, (x, random) => {
        if (isFlaky(x) && random.below(10) > 0) throw new Error("crashed");
        return x + 0.1 * random.normal();
      });
      expect(isFlaky(best)).toBe(false);
      expect(best).toBeLessThan(3);
      if (space.type === "int") expect(failures).toBeLessThan(20);
    }
  });

  it("does not blame a leader for failures that befall all alike", () => {
    const found = range(10).map((seed) =>
      run(seed, { space: int(0, 30), maxEvaluations: 400 }, (n, random) =>
        random.below(12) === 0 ? Number.NaN : n + 0.3 * random.normal(),
      ),
    );
    const fair = found.filter(({ all }) =>
      all.some(({ candidate, error }) => candidate === 0 && !error),
    );
    expect(fair.some(({ evidence }) => evidence.failures > 0)).toBe(true);
    expect(fair.map(({ best }) => best)).toEqual(fair.map(() => 0));
  });

  it("ends on a candidate that keeps a noisy constraint", () => {
    const results = range(10).map((seed) =>
      run(seed, { space: real(0, 1), maxEvaluations: 300 }, (x, random) => ({
        value: x + 0.01 * random.normal(),
        constraints: [0.5 - x + 0.02 * random.normal()],
      })),
    );
    for (const { best, feasible } of results) {
      expect(feasible).toBe(true);
      expect(Math.abs(best - 0.55)).toBeLessThan(0.06);
    }
  });

  it("tells an algorithm of generations one estimate for each proposal", () => {
    const inner = pdt({ populationSize: 10 });
    let [asked, told] = [0, 0];
    const algorithm = {
      ...inner,
      ask(state, context) {
        expect(told).toBe(asked);
        asked += 10;
        return inner.ask(state, context);
      },
      tell(state, batch, context) {
        told += batch.scores.length;
        inner.tell(state, batch, context);
      },
    };
    const result = run(
      1,
      { space: bits(20), algorithm, maxIterations: 20 },
      (x, r) => bowl(x) + r.normal(),
    );
    expect(result).toMatchObject({ iterations: 20, stopReason: "maxIterations" });
    expect(told).toBe(210);
    expect(result.evaluations).toBeGreaterThan(told);
  });
});

describe("the value", () => {
  const options = { space: bits(30), maxEvaluations: 120 };

  it.each([
    ["normal", (random) => 10 + random.normal(), 10],
    ["log-normal", (random) => Math.exp(0.5 * random.normal()), Math.exp(0.125)],
  ])("is not flattered by the choice, and its interval holds the truth: %s", (_, draw, truth) => {
    const results = range(200).map((seed) => run(seed, options, (_, random) => draw(random)));
    expect(results.filter((each) => holds(each, truth)).length).toBeGreaterThanOrEqual(180);
    expect(mean(results.map(({ value }) => value)) / truth).toBeCloseTo(1, 1);
  });

  it("is the mean of the last evaluations, which are marked", () => {
    const { all, best, value, repeats } = run(1, options, (x, random) => bowl(x) + random.normal());
    const marked = all.filter(({ confirms }) => confirms);
    expect(marked).toEqual(all.slice(-repeats));
    expect(marked.map(({ candidate }) => candidate)).toEqual(Array(repeats).fill(best));
    expect(value).toBeCloseTo(mean(marked.map((each) => each.value)), 10);
  });

  it("has a wider interval when the machine has drifted", () => {
    const [steady, drifting] = [0, 0.05].map((slope) =>
      run(
        1,
        { space: int(0, 1), maxEvaluations: 200 },
        (_, r, count) => 100 + slope * count + 0.1 * r.normal(),
      ),
    );
    const width = ({ interval }) => interval[1] - interval[0];
    expect([steady.evidence.drift, drifting.evidence.drift]).toEqual([false, true]);
    expect(width(drifting)).toBeGreaterThan(10 * width(steady));
  });

  it("has no interval in a run that is cut short, and says what it rests on", () => {
    const stop = new AbortController();
    const result = run(1, { ...options, signal: stop.signal }, (x, random, count) => {
      if (count === 10) stop.abort();
      return bowl(x) + random.normal();
    });
    expect(result).toMatchObject({
      stopReason: "signal",
      repeats: 1,
      evidence: { confirmed: false },
    });
    expect(result.interval).toBeUndefined();
  });

  it.each([{ patience: 40 }, { target: 0.1 }])(
    "is confirmed before the run stops for %o",
    (stop) => {
      for (const seed of range(10)) {
        const result = run(
          seed,
          { space: array(real(0, 1), 3), ...stop },
          (x, r) => bowl(x) + 0.1 * r.normal(),
        );
        expect(result).toMatchObject({
          stopReason: Object.keys(stop)[0],
          evidence: { confirmed: true },
        });
        expect(result.value).toBeLessThanOrEqual(stop.target ?? Infinity);
      }
    },
  );

  it("is confirmed again when a finished run is given more, and not when it is not", () => {
    const objective = (x, random) => bowl(x) + random.normal();
    const checkpoint = inMemory();
    const first = run(1, { ...options, checkpoint }, objective);
    const resume = (maxEvaluations) =>
      run(1, { ...options, maxEvaluations, checkpoint: inMemory(checkpoint.saved()) }, objective);
    expect(resume(120)).toEqual({ ...first, all: [] });
    const { all, repeats } = resume(300);
    expect(all.filter(({ confirms }) => confirms)).toEqual(all.slice(-repeats));
    expect(all).toHaveLength(180);
  });
});

it("waits for what is pending before it chooses the winner of a search", () => {
  const search = createSearch({ space: real(0, 1), noisy: true, maxEvaluations: 20, seed: 1 });
  const first = search.askOne();
  search.tellOne(first.number, 5);
  while (search.askOne());
  const pending = search.pending();
  expect(pending).toHaveLength(17);
  for (const { number } of pending) search.tellOne(number, -number);
  expect([search.askOne().candidate, search.askOne().candidate]).toEqual(
    Array(2).fill(pending[16].candidate),
  );
});

it("gives the same result on any number of workers", async () => {
  const results = [];
  for (const concurrency of [1, 5]) {
    const random = new Random(1);
    const objective = async (x) => bowl(x) + random.normal();
    results.push(
      await optimize({
        space: bits(20),
        noisy: true,
        expensive: false,
        seed: 1,
        maxEvaluations: 300,
        concurrency,
        objective,
      }),
    );
  }
  expect(results[0]).toEqual(results[1]);
});

it("finds a front that is truer than one of single scores", async () => {
  const errors = [];
  for (const noisy of [true, false]) {
    const random = new Random(1);
    const { front } = await optimizePareto({
      ...{
        space: { x: real(0, 1), waste: real(0, 1) },
        noisy,
        seed: 1,
        maxEvaluations: 1500,
        expensive: false,
      },
      directions: { a: "minimize", b: "minimize" },
      objective: ({ x, waste }) => ({
        values: { a: x + waste + 0.1 * random.normal(), b: 1 - x + waste + 0.1 * random.normal() },
      }),
    });
    expect(front.length).toBeGreaterThan(5);
    errors.push(
      mean(front.map(({ candidate, values }) => 1 + 2 * candidate.waste - values.a - values.b)),
    );
  }
  expect(errors[0]).toBeLessThan(0.6 * errors[1]);
});
