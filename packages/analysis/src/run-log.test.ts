import { hypervolume, int, optimizePareto, Random, real } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { createRunLog } from "./index.ts";
import { workerLoad } from "./worker-load.ts";

const space = { x: real(0, 1), n: int(1, 9) };

/** The analysis of `count` evaluations, of which `make` gives all but the number. */
function analyse(count, make, problem = {}) {
  const [log, random] = [createRunLog({ space, ...problem }), new Random(5)];
  for (let number = 1; number <= count; number++) {
    const candidate = { x: random.float(), n: 1 + random.below(9) };
    log.add({ number, candidate, violation: 0, ...make(candidate, number) });
  }
  return log.analyze(undefined, { quick: true });
}

it("samples a long run, but misses none of its best or its failures", () => {
  const analysis = analyse(100_000, (_, number) =>
    number % 10 === 0
      ? { value: Number.NaN, error: `no room for ${number} bytes (code ${number % 20})` }
      : { value: Math.abs(number - 77_775.4) },
  );
  expect(analysis.details.sample.length).toBeLessThanOrEqual(4000);
  expect(analysis.top.map(({ number }) => number - 77_770)).toEqual([
    5, 6, 4, 7, 3, 8, 2, 9, 1, 11,
  ]);
  expect(analysis.result).toMatchObject({ evaluations: 100_000, failures: 10_000 });
  expect(analysis.result.history.at(-1).evaluations).toBe(77_775);
  expect(analysis.failures).toEqual([
    { message: "no room for 10 bytes (code 10)", count: 5000, first: 10 },
    { message: "no room for 20 bytes (code 0)", count: 5000, first: 20 },
  ]);
});

it("ranks by feasibility and then in the run's direction, and averages repeats", () => {
  const rows = [
    { value: 9, violation: 1 },
    { value: 2, candidate: { x: 0, n: 1 } },
    { value: 4, candidate: { x: 0, n: 1 } },
    { value: 5 },
  ];
  const { top } = analyse(4, (_, number) => rows[number - 1], { direction: "maximize" });
  expect(top.map(({ number, value, repeats }) => [number, value, repeats])).toEqual([
    [4, 5, undefined],
    [2, 3, 2],
    [1, 9, undefined],
  ]);
});

it("judges a lucky score by its candidate's mean, and says so", () => {
  const values = [1, 9, 8, 4, 4, 4];
  const { result, top, remarks } = analyse(6, (_, number) => ({
    candidate: { x: number <= 3 ? 0.3 : 0.5, n: 1 },
    value: values[number - 1],
  }));
  expect(result).toMatchObject({ best: { x: 0.5 }, value: 4, repeats: 3 });
  expect(top.map(({ value }) => value)).toEqual([4, 6]);
  expect(remarks).toEqual([expect.stringMatching(/^Evaluation 1 scored 1, but/)]);
});

it("says when a run took for exact what its repeats show to be noisy", () => {
  const [log, candidate] = [createRunLog({ space }), { x: 0, n: 1 }];
  for (const number of [1, 2]) log.add({ number, candidate, value: 2 * number, violation: 0 });
  const { repeats, ...result } = log.analyze().result;
  expect(log.analyze({ ...result, value: 2 }).remarks[0]).toMatch(/2 evaluations .* mean is 3\./);
});

it("counts a pruned evaluation as no failure, and a withdrawn one as nothing", () => {
  const states = ["finished", "pruned", "withdrawn", "running", "failed"];
  const { result, evaluations, failures, remarks, details } = analyse(5, (_, number) => ({
    state: states[number - 1],
    value: -number,
  }));
  expect(result).toMatchObject({ value: -1, evaluations: 3, failures: 1 });
  expect([evaluations, failures.length, details.sample.length]).toEqual([3, 1, 2]);
  expect(remarks).toEqual([expect.stringContaining("1 evaluation was pruned")]);
});

it("finds the same when it is told that scores are exact", () => {
  const make = ({ x, n }) => ({ value: x * n, violation: Number(x < 0.1) });
  const [pooled, exact] = [undefined, false].map((noisy) =>
    analyse(20_000, make, { noisy, direction: "maximize" }),
  );
  expect([exact.result, exact.top]).toEqual([pooled.result, pooled.top]);
});

it("advises on a bound only if its variable matters, and on the trend", () => {
  const adviceOf = (make) => analyse(200, make).advice.join(" ");
  const onBound = adviceOf(({ x, n }) => ({ value: (x - 0.5) ** 2 - n / 9 }));
  expect(onBound).toContain("The best lies on the upper bound of n (9). Widen that range");
  const idle = (candidate) => ({ value: (candidate.x - 0.5) ** 2 - 1e-9 * candidate.n });
  expect(adviceOf(({ x, n }) => idle({ x: Math.round(10 * x) / 10, n }))).not.toContain("bound");
  expect(adviceOf((_, number) => ({ value: -number }))).toContain("still improving");
  expect(adviceOf((_, number) => ({ value: -Math.min(number, 90) }))).toContain(
    "Nothing was gained",
  );
  expect(adviceOf((_, number) => ({ value: -Math.min(number, 130) }))).not.toMatch(/improv|gained/);
});

it("measures how busy workers were, less a pause before a resume", () => {
  const [starts, ends] = [
    [0, 0, 4, 4, 1000, 1000],
    [4, 1, 8, 5, 1004, 1001],
  ];
  expect(workerLoad(starts, ends)).toMatchObject({
    workers: 2,
    busy: 15 / 24,
    seconds: 12,
    pauses: 1,
  });
  expect(workerLoad([0, 1.1], [1, 2])).toBeUndefined();
});

it("follows a front to the run's own, and to its hypervolume", async () => {
  const directions = { a: "minimize", b: "maximize" } as const;
  const log = createRunLog({ space, directions });
  const { front } = await optimizePareto({
    space,
    directions,
    objective: ({ x, n }) => ({ values: { a: x, b: Math.sqrt(x) - Math.abs(n - 4) } }),
    onEvaluation: log.add,
    maxEvaluations: 200,
    expensive: false,
    seed: 1,
  });
  const { result, details, objectives } = log.analyze();
  expect(result.front).toEqual(front);
  expect([objectives[0].shares.x, objectives[1].shares.n].map(Math.round)).toEqual([1, 1]);
  const [first, last] = [front[0].values, front.at(-1).values];
  const scaled = front.map(({ values: { a, b } }) => [
    (a - first.a) / (last.a - first.a),
    (last.b - b) / (last.b - first.b),
  ]);
  expect(details.hypervolume.y.at(-1)).toBeCloseTo(hypervolume(scaled, [1.1, 1.1]) / 1.21, 9);
});

it("thins a front that outgrows its memory, and loses little of its hypervolume", () => {
  const directions = { a: "minimize", b: "minimize" };
  const { details, result, top } = analyse(
    5000,
    ({ x }) => ({ value: x, values: { a: x, b: 1 - x } }),
    {
      directions,
    },
  );
  expect([result.thinned, details.hypervolume.exact]).toEqual([true, false]);
  expect(top.filter(({ number }) => number > 0)).toHaveLength(10);
  expect(details.hypervolume.y.at(-1)).toBeCloseTo(1 - 0.5 / 1.21, 2);
});

it("refuses a problem without a space, or with an unknown direction", () => {
  expect(() => createRunLog({})).toThrow(/expected \{ space/);
  expect(() => createRunLog({ space, direction: "max" })).toThrow(/"minimize", "maximize"/);
});
