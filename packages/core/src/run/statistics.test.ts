import { expect, it } from "vitest";
import { createSearch, optimize, optimizePareto, optimizeSync, pdt, real } from "../index.ts";

const options = { space: { x: real(0, 1) }, seed: 1, patience: 50 };
const objective = (): never => {
  throw new Error("refused");
};

it.each([
  ["one violation", { objective, constraints: () => 1 }],
  ["a violation that falls but not to 0", { objective, constraints: ({ x }) => 1 + x }],
  ["the objective's own constraints", { objective: () => ({ value: NaN, constraints: [1] }) }],
  ["noise", { objective, constraints: () => 1, noisy: true }],
  ["pdt", { objective, constraints: () => 1, algorithm: pdt() }],
  [
    "busy workers",
    { objective: async () => objective(), constraints: () => 1, keepBusy: true, concurrency: 4 },
  ],
  [
    "several objectives",
    { objective, constraints: () => 1, directions: { a: "minimize", b: "minimize" } },
  ],
])("runs out of patience when all are infeasible and fail: %s", async (_, extra) => {
  const run = "directions" in extra ? optimizePareto : optimize;
  const failed = /^all \d{2,3} evaluations failed/;
  await expect(run({ ...options, maxEvaluations: 5000, ...extra } as never)).rejects.toThrow(
    failed,
  );
});

it("stays patient while failures come nearer to the constraints", () => {
  let calls = 0;
  const falling = () => (++calls < 200 ? { value: NaN, constraints: 200 - calls } : 1);
  expect(optimizeSync({ ...options, objective: falling })).toMatchObject({
    evaluations: 250,
    stopReason: "patience",
  });
});

it("does not let a short patience cut off the failures that a run may start with", () => {
  let calls = 0;
  const result = optimizeSync({
    ...options,
    patience: 5,
    objective: () => (++calls < 30 ? NaN : 1),
  });
  expect(result).toMatchObject({ value: 1, evaluations: 35 });
});

it("counts that patience across resumes", () => {
  let [resume, told] = [undefined, 0];
  for (; told < 200; told++) {
    const search = createSearch({ ...options, resume });
    const next = search.askOne();
    if (!next) break;
    search.tellOne(next.number, { error: "refused", constraints: Math.max(1, 10 - told) });
    resume = search.snapshot();
  }
  expect(told).toBe(60);
});

it("counts a known result that says only by its state that it failed", () => {
  const known = [
    { candidate: { x: 0 }, value: 0, state: "failed" },
    { candidate: { x: 1 }, value: 1 },
  ];
  expect(createSearch({ ...options, known }).result().value).toBe(1);
});
