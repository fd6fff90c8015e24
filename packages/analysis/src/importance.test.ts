import {
  bits,
  bool,
  choice,
  int,
  optimizeSync,
  permutation,
  Random,
  real,
  shares,
  subset,
  variant,
} from "@pdt-opt/core";
import { expect, it } from "vitest";
import { createRunLog } from "./index.ts";

const TEN = Object.fromEntries([..."jihgfedcba"].map((name) => [name, real(-1, 1)]));

function analyse(space, objective, options = {}) {
  const log = createRunLog({ space, ...options });
  const run = { space, objective, seed: 1, maxEvaluations: 120, expensive: false, ...options };
  return log.analyze(optimizeSync({ ...run, onEvaluation: log.add }));
}

it("gives the shares of the whole space, though the search crowds around its best", () => {
  // The variance of w(x − c)² on [−1, 1] is w²(4/45 + 4c²/3).
  const objective = ({ a, b, c }) => 3 * a ** 2 + 2 * b ** 2 + (c - 0.5) ** 2;
  const { importance, objectives, findings } = analyse(TEN, objective);
  const variances = { a: 36 / 45, b: 16 / 45, c: 19 / 45 };
  for (const [name, variance] of Object.entries(variances)) {
    expect(importance[name]).toBeCloseTo(variance / (71 / 45), 1);
  }
  expect(Object.values(importance).reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  expect(objectives[0].rSquared).toBeGreaterThan(0.9);
  expect(findings[0]).toMatch(/^The variables that matter most are a \(\d+%\), /);
});

it("counts variables that act only together", () => {
  const { importance } = analyse(TEN, ({ a, b }) => a * b, { direction: "maximize" });
  expect(importance.a).toBeCloseTo(0.5, 1);
  expect(importance.b).toBeCloseTo(0.5, 1);
});

it("finds a step, which no polynomial fits", () => {
  const objective = ({ a, b }) => (a > 0.2 && b < 0.4 ? 0 : 1);
  const { importance } = analyse(TEN, objective, { maxEvaluations: 400 });
  expect(importance.a + importance.b).toBeGreaterThan(0.9);
});

it("does not credit a few of many variables that the search moved together", () => {
  const ones = (x) => x.reduce((a, b) => a + b);
  const { importance, findings } = analyse(bits(200), ones, { maxEvaluations: 1500 });
  expect(Math.max(...Object.values(importance))).toBeLessThan(0.05);
  expect(findings[0]).toMatch(/^No few variables stand out/);
});

it("tells nothing from noise, from few evaluations or from a constant", () => {
  for (const seed of [1, 2, 3]) {
    const random = new Random(seed);
    const noise = analyse(TEN, () => random.normal(), { seed });
    expect([noise.importance, noise.objectives[0].unknown]).toEqual([{}, "unpredictable"]);
    expect(noise.findings[0]).toMatch(/^Nothing can be told/);
  }
  const few = analyse(TEN, ({ a }) => a, { maxEvaluations: 12 });
  expect(few.objectives[0].unknown).toBe("tooFewEvaluations");
  expect(analyse(TEN, () => 1).objectives[0].unknown).toBe("constant");
});

it("names every kind of variable, and keeps a kind apart from its variables", () => {
  const space = {
    model: variant({ tree: { depth: int(1, 9) }, net: { depth: real(0, 1), wide: bool() } }),
    inner: { order: permutation(["p", "q", "r", "s"]), some: subset(4) },
    mix: shares(3),
    flags: bits(2),
    style: choice([{ bold: true }, null]),
  };
  const objective = ({ model, inner, flags }) =>
    (model.kind === "net" ? 3 : 0) + inner.order.indexOf("r") + 2 * flags[1];
  const { importance } = analyse(space, objective, { maxEvaluations: 300 });
  expect(Object.keys(importance).sort().join(" ")).toBe(
    "flags[0] flags[1] inner.order inner.some mix model.depth model.kind model.wide style",
  );
  expect(importance["model.kind"]).toBeCloseTo(2.25 / 4.5, 1);
  expect(importance["inner.order"]).toBeCloseTo(1.25 / 4.5, 1);
  expect(importance["flags[1]"]).toBeCloseTo(1 / 4.5, 1);
});

it("compares the items of an order that stands alone", () => {
  const { importance } = analyse(permutation(6), (order) => order.indexOf(4));
  expect(importance["place of 4"]).toBeGreaterThan(0.9);
});
