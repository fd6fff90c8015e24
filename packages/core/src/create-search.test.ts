import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { array, auto, bits, createSearch, int, pdt, Random, real } from "./index.ts";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const space = { b: bits(10), n: int(0, 30), r: array(real(-1, 1), 2) };
const objective = ({ b, n, r }) => sum(b) + Math.abs(n - 20) + r[0] ** 2 + r[1] ** 2;
const throughJson = (search) => JSON.parse(JSON.stringify(search.snapshot()));

/** Keeps up to `width` pending, and tells a random one. `between` may replace the search. */
function drive(search, width, seed, between = (same) => same) {
  const random = new Random(seed);
  const told = [];
  for (;;) {
    while (search.pending().length < width && search.askOne());
    const pending = search.pending();
    if (pending.length === 0) return { result: search.result(), told };
    const one = pending[random.below(pending.length)];
    search.tellOne(one.number, objective(one.candidate));
    told.push(one);
    search = between(search, told.length);
  }
}

describe("askOne and tellOne", () => {
  const variants = {
    auto: {},
    pdt: { algorithm: pdt({ populationSize: 10 }) },
    noisy: { noisy: true },
    repair: { repair: (c) => ({ ...c, r: c.r.map((x) => Math.round(10 * x) / 10 + 0) }) },
    allowed: { allowed: ({ n }) => n % 3 !== 0 },
    known: { known: [{ candidate: { b: Array(10).fill(1), n: 2, r: [0, 0.3] }, value: 28.09 }] },
  };

  it.each(Object.entries(variants))("spend the budget, resumed or not alike: %s", (name, extra) => {
    const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 40 }), (seed, width) => {
      const options = { space, seed, maxEvaluations: 90, expensive: width % 4 === 0, ...extra };
      const { result, told } = drive(createSearch(options), width, seed);
      const resumed = drive(createSearch(options), width, seed, (search, count) =>
        count % 23 ? search : createSearch({ ...options, resume: throughJson(search) }),
      );
      expect(resumed).toEqual({ result, told });
      expect(result).toMatchObject({ evaluations: 90, stopReason: "maxEvaluations" });
      expect(new Set(told.map(({ number }) => number)).size).toBe(90);
      if (name === "noisy") return;
      expect(result.value).toBe(Math.min(...told.map(({ candidate }) => objective(candidate))));
      if (name === "pdt") return;
      expect(new Set(told.map(({ candidate }) => JSON.stringify(candidate))).size).toBe(90);
    });
    fc.assert(property, { seed: 1, numRuns: 4 });
  });

  it("hand out each candidate of a small space once, and end when the last is told", () => {
    const search = createSearch({ space: int(1, 20), seed: 1 });
    while (search.askOne());
    const pending = search.pending();
    expect(new Set(pending.map(({ candidate }) => candidate)).size).toBe(20);
    for (const { number, candidate } of pending.reverse()) search.tellOne(number, candidate);
    expect(search.askOne()).toBeUndefined();
    expect(search.result()).toMatchObject({ best: 1, evaluations: 20, stopReason: "exhausted" });
  });

  it("refuse an unknown number or another result, and take the same one again", () => {
    const first = createSearch({ space, seed: 1 });
    const [a, b] = [first.askOne(), first.askOne()];
    first.tellOne(b.number, { value: 3, metrics: { grams: 2 } });
    const search = createSearch({ space, resume: throughJson(first) });
    search.tellOne(b.number, 3);
    expect(() => search.tellOne(b.number, 4)).toThrow("already has the value 3");
    expect(() => search.tellOne(b.number, { value: 3, metrics: { grams: 1 } })).toThrow("metrics");
    expect(() => search.tellOne(9, 4)).toThrow("number 9");
    expect(() => search.tellOne(a.number, "4")).toThrow('"4"');
    expect(() => search.tellOne(a, 4)).toThrow(TypeError);
    expect(search.pending()).toEqual([a]);
    expect(search.result()).toMatchObject({ evaluations: 1, value: 3, metrics: { grams: 2 } });
  });

  it("keep a result that comes after the target was met", () => {
    const search = createSearch({ space, seed: 1, target: 5 });
    const [a, b] = [search.askOne(), search.askOne()];
    search.tellOne(a.number, 4);
    search.tellOne(b.number, 2);
    expect(search.askOne()).toBeUndefined();
    expect(search.result()).toMatchObject({ best: b.candidate, evaluations: 2 });
  });

  it.each([
    [auto(), pdt()],
    [pdt(), auto()],
  ])("keep what is pending when the algorithm changes", (before, after) => {
    const first = createSearch({ space, seed: 1, algorithm: before });
    const asked = [first.askOne(), first.askOne(), first.askOne()];
    first.tellOne(2, 100);
    const options = { space, algorithm: after, maxEvaluations: 50, onWarning() {} };
    const search = createSearch({ ...options, resume: throughJson(first) });
    expect(search.pending()).toEqual([asked[0], asked[2]]);
    expect(drive(search, 4, 1).told).toHaveLength(49);
  });

  it("can take over from a batch, and hand back to batches", () => {
    const search = createSearch({ space, seed: 1, maxEvaluations: 40 });
    const seen = search.ask();
    search.tellOne(3, 1);
    seen.push(search.askOne().candidate);
    search.tell(search.ask().map(objective));
    search.tellOne(9, 1);
    for (let batch = search.ask(); batch.length > 0; batch = search.ask()) {
      seen.push(...batch);
      search.tell(batch.map(objective));
    }
    expect(new Set(seen.map((each) => JSON.stringify(each))).size).toBe(40);
    expect(search.result().evaluations).toBe(40);
  });
});

it("shows the right call to one who tells candidates with their scores", () => {
  const search = createSearch({ space: int(0, 99), seed: 1 });
  const candidates = search.ask();
  expect(() => search.tell(candidates, candidates)).toThrow(/search\.tell\(scores\)/);
  expect(search.ask()).toEqual(candidates);
});
