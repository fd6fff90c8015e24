import { describe, expect, it, vi } from "vitest";
import {
  array,
  bits,
  choice,
  createSearch,
  int,
  optimizeSync,
  permutation,
  Random,
  real,
  shares,
  subset,
  variant,
} from "../../../index.ts";
import { Proposer } from "./proposer.ts";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const bowl = (x) => sum(x.map((value, i) => (1 + i) * (value - 1.3) ** 2));
const reals = { space: array(real(-5, 5), 3), objective: bowl, seed: 1 };
const meanValue = (options) =>
  sum([1, 2, 3].map((seed) => optimizeSync({ ...options, seed }).value)) / 3;

function runOf(options) {
  const search = createSearch(options);
  for (let batch = search.ask(); batch.length > 0; batch = search.ask())
    search.tell(batch.map(bowl));
  return search;
}

describe("expensive", () => {
  const chosen = (options) => createSearch({ ...reals, ...options }).snapshot().search.expensive;

  it("is on by default up to 500 evaluations", () => {
    const budgets = [500, 501, undefined];
    expect(budgets.map((maxEvaluations) => chosen({ maxEvaluations }))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("is kept by a resumed run, whatever its budget, unless it is given", () => {
    const resume = JSON.parse(JSON.stringify(runOf({ ...reals, maxEvaluations: 20 }).snapshot()));
    const longer = { ...reals, maxEvaluations: 1000, maxIterations: 4 };
    expect(runOf({ ...longer, resume }).result()).toEqual(
      runOf({ ...longer, expensive: true }).result(),
    );
    const onWarning = vi.fn();
    expect(chosen({ resume, expensive: false, onWarning })).toBe(false);
    expect(onWarning).toHaveBeenCalledOnce();
  });

  it("changes nothing on hundreds of flags", () => {
    const options = { space: bits(200), objective: sum, seed: 1, maxEvaluations: 200 };
    expect(optimizeSync(options)).toEqual(optimizeSync({ ...options, expensive: false }));
  });
});

describe("the surrogate leaves under half the error", () => {
  const models = variant({
    plain: {},
    tuned: { rate: real(1e-4, 1, { log: true }), width: int(1, 500, { log: true }) },
  });
  const loss = (m) =>
    m.kind === "plain" ? 3 : (Math.log10(m.rate) + 3) ** 2 + Math.log(m.width / 90) ** 2;
  it.each([
    ["on reals", reals],
    ["on choices", { space: array(choice([3, 0, 4, 2, 1]), 10), objective: sum }],
    ["on a variant", { space: models, objective: loss }],
    [
      "on an order",
      { space: permutation(8), objective: (x) => sum(x.map((item, i) => (item - i) ** 2)) },
    ],
    ["on a subset", { space: subset(20, { size: 5 }), objective: (x) => sum(x) - 10 }],
    [
      "on shares",
      { space: shares(4), objective: (x) => sum(x.map((share, i) => (share - i / 6) ** 2)) },
    ],
    ["beside failures", { ...reals, objective: (x) => (x[0] < -1 ? Number.NaN : bowl(x)) }],
    ["beside a penalty", { ...reals, objective: (x) => (x[0] < -1 ? 1e9 : bowl(x)) }],
    ["beside a plateau", { ...reals, objective: (x) => Math.min(30, bowl(x)) }],
    [
      "on a constraint",
      { ...reals, objective: (x) => bowl(x) - 1, constraints: (x) => 2.3 - x[0] },
    ],
    ["within allowed", { ...reals, allowed: (x) => x[0] + x[1] > 1 }],
    ["behind a repair", { ...reals, repair: (x) => x.map(Math.abs) }],
  ])("%s", (_, problem) => {
    const options = { ...problem, maxEvaluations: 48 };
    expect(meanValue(options)).toBeLessThan(meanValue({ ...options, expensive: false }) / 2);
  });
});

describe("the surrogate", () => {
  it("learns from known results", () => {
    const random = new Random(2);
    const candidates = Array.from({ length: 30 }, () =>
      [0, 0, 0].map(() => 10 * random.float() - 5),
    );
    const known = candidates.map((candidate) => ({ candidate, value: bowl(candidate) }));
    const { value } = optimizeSync({ ...reals, known, batchSize: 1, maxEvaluations: 4 });
    expect(value).toBeLessThan(Math.min(...known.map((each) => each.value)) / 10);
  });

  it("keeps its proposals away from those that are pending", () => {
    const search = runOf({ ...reals, maxEvaluations: 8 });
    const resumed = createSearch({ ...reals, resume: search.snapshot() });
    const asked = Array.from({ length: 6 }, () => resumed.askOne().candidate);
    const gaps = asked.flatMap((a, i) =>
      asked.slice(0, i).map((b) => Math.hypot(...a.map((x, j) => x - b[j]))),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(0.2);
  });

  it.each([
    ["constant", () => 7],
    ["huge", ([x]) => x * 3e307],
    ["tiny", ([x]) => x * 5e-324],
    ["infinite", ([x, y]) => (x > 2 ? Infinity : x < -4 ? -Infinity : y)],
  ])("spends the budget on %s values", (_, objective) => {
    const constraints = (x) => [objective(x.toReversed()), 0];
    for (const extra of [{}, { constraints }, { noisy: true }]) {
      expect(optimizeSync({ ...reals, objective, ...extra, maxEvaluations: 40 }).evaluations).toBe(
        40,
      );
    }
  });

  function proposalsIn(options) {
    const propose = vi.spyOn(Proposer.prototype, "propose");
    const result = optimizeSync({ ...reals, expensive: true, ...options });
    const count = propose.mock.calls.length;
    propose.mockRestore();
    return { ...result, count };
  }

  it("hands over, however long the run", () => {
    const { count, evaluations } = proposalsIn({ maxEvaluations: 3000 });
    expect(evaluations).toBe(3000);
    expect(count).toBeGreaterThan(50);
    expect(count).toBeLessThan(350);
  });

  it("stands back while a repair leads only to what is known", () => {
    const { count, stopReason } = proposalsIn({ repair: (x) => x.map((v) => (v > 0 ? 5 : -5)) });
    expect(stopReason).toBe("exhausted");
    expect(count).toBeLessThan(100);
  });
});
