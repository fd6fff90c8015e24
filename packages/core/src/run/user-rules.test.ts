import { describe, expect, it } from "vitest";
import { auto, bits, createSearch, int, optimizeSync, pdt, real } from "../index.ts";

const ones = (x) => x.reduce((a, b) => a + b, 0);

describe.each([auto(), pdt()])("allowed, with $name", (algorithm) => {
  const run = (allowed, extra) => {
    const seen = [];
    const objective = (x) => seen.push(x.slice()) && -ones(x);
    const options = { space: bits(60), objective, algorithm, seed: 1, maxEvaluations: 300 };
    return { result: optimizeSync({ ...options, allowed, ...extra }), seen };
  };

  it("keeps from the objective what breaks it, at no cost in budget", () => {
    const { result, seen } = run((x) => x[0] + x[1] + x[2] === 1);
    expect([result.evaluations, seen.length]).toEqual([300, 300]);
    expect(seen.filter((x) => x[0] + x[1] + x[2] !== 1)).toEqual([]);
  });

  it("follows numbers to where chance would never come", () => {
    const { result } = run((x) => [ones(x.map((bit, i) => bit ^ (i % 2))) - 4]);
    expect(result.evaluations).toBe(300);
  });

  it("is applied after a repair", () => {
    const repair = (x) => x.fill(0, 0, 30);
    expect(run((x) => ones(x.slice(0, 30)) === 0, { repair }).result.evaluations).toBe(300);
  });

  it.each([
    ["false", () => false, bits(60)],
    ["a number", (x) => 1 + ones(x), bits(60)],
    ["false, on a small space", () => false, bits(3)],
  ])("ends in an error when it always gives %s", (_, allowed, space) => {
    expect(() => run(allowed, { space })).toThrow("allowed refused every candidate");
  });
});

describe("allowed", () => {
  const options = { space: int(1, 100), objective: (n) => n, seed: 1 };

  it("leaves auto's batches full, and lets it use up what is allowed", () => {
    const allowed = (n) => n % 4 === 0;
    expect(createSearch({ ...options, allowed }).ask()).toHaveLength(8);
    const result = optimizeSync({ ...options, allowed });
    expect(result).toMatchObject({ best: 4, evaluations: 25, stopReason: "exhausted" });
  });

  it("is not asked again in vain while the only hope is a pending result", () => {
    let calls = 0;
    const allowed = (x) => ++calls > 0 && ones(x) === 0;
    const initial = [new Uint8Array(5000)];
    const search = createSearch({ space: bits(5000), allowed, initial, seed: 1 });
    expect([search.askOne().number, search.askOne()]).toEqual([1, undefined]);
    const before = calls;
    expect([search.askOne(), calls]).toEqual([undefined, before]);
  });

  it.each([
    [{ allowed: () => undefined }, "allowed must return true or false"],
    [{ allowed: (n) => n.a.b }, "allowed threw"],
    [{ allowed: (n) => n > 5, initial: [9, 2] }, "initial[1] breaks"],
  ])("names the fault in %o", (extra, message) => {
    expect(() => optimizeSync({ ...options, ...extra })).toThrow(message);
  });
});

it.each([
  ["throws", () => expect.unreachable()],
  ["gives Infinity", () => Infinity],
])("follows a constraint where the objective %s", (_, refuse) => {
  const space = { x: int(1, 1024), y: int(1, 1024), z: int(1, 64) };
  const constraints = ({ x, y, z }) => x * y * z - 1024;
  const objective = (c) => (constraints(c) > 0 ? refuse() : -c.x * c.y * c.z);
  for (let seed = 1; seed <= 20; seed++) {
    const options = { space, objective, constraints, seed, maxEvaluations: 300 };
    expect(optimizeSync({ ...options, expensive: seed === 1 }).feasible).toBe(true);
  }
});

describe("an outcome", () => {
  function evaluate(outcome, extra) {
    const [seen, warnings] = [[], []];
    let calls = 0;
    const result = optimizeSync({
      space: real(0, 1),
      objective: () => (calls++ ? 99 : outcome),
      maxEvaluations: 2,
      onEvaluation: (each) => seen.push(each),
      onWarning: (message) => warnings.push(message),
      ...extra,
    });
    return { result, first: seen[0], warnings };
  }

  it.each([null, undefined, false, "", 0.03])(
    "with a value and the error %s is scored",
    (error) => {
      const { result, warnings } = evaluate({ value: 1, error });
      expect([result.value, result.failures, warnings.length]).toEqual([1, 0, error ? 1 : 0]);
    },
  );

  it.each(["diverged", new Error("diverged")])("with a value and the error %s fails", (error) => {
    expect(evaluate({ value: 1, error }).result.firstFailure).toBe("diverged");
  });

  it("keeps its metrics, each constraint and its duration", () => {
    const metrics = { epochs: 3, note: "ok", cached: false };
    const { result, first } = evaluate(
      { value: 1, constraints: -2, metrics },
      { constraints: () => [0] },
    );
    expect(result.metrics).toEqual(metrics);
    expect(first).toMatchObject({ metrics, constraints: [-2, 0], seconds: expect.any(Number) });
  });

  it("is kept, with a warning, when part of it is of no use", () => {
    const { result, warnings } = evaluate({ value: 1, constraint: 5, metrics: { a: 1, b: [2] } });
    expect(result).toMatchObject({ value: 1, metrics: { a: 1 } });
    expect(warnings).toEqual([
      expect.stringContaining('"b"'),
      expect.stringContaining('"constraint"'),
    ]);
  });

  it("reaches the algorithm as a cost and each constraint", () => {
    const heard = [];
    const inner = pdt({ populationSize: 2 });
    const tell = (_, { observations }) =>
      heard.push(...observations.map(({ costs, constraints }) => [[...costs], constraints]));
    evaluate(
      { value: 4, constraints: [1, -2] },
      { algorithm: { ...inner, tell }, direction: "maximize" },
    );
    expect(heard).toEqual([
      [[-4], [1, -2]],
      [[-99], []],
    ]);
  });
});
