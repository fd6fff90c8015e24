import { describe, expect, it } from "vitest";
import {
  bits,
  createSearch,
  int,
  optimize,
  optimizeSync,
  pdt,
  Random,
  RunError,
  real,
} from "./index.ts";

const ones = (x) => x.reduce((a, b) => a + b, 0);
const base = { space: bits(50), objective: ones, seed: 1 };
const never = () => new Promise<number>(() => {});

describe("stopping", () => {
  it("has a default budget", () => {
    expect(optimizeSync(base)).toMatchObject({ evaluations: 10_000, stopReason: "maxEvaluations" });
  });

  it("stops on the evaluation that meets the target, if it is feasible", () => {
    const result = optimizeSync({ ...base, target: 40, constraints: (x) => ones(x) - 12 });
    expect(result).toMatchObject({ stopReason: "target", feasible: true });
    expect(result.history.at(-1).evaluations).toBe(result.evaluations);
  });

  it("runs out of patience", () => {
    const { stopReason, evaluations, history } = optimizeSync({ ...base, patience: 77 });
    expect([stopReason, evaluations - history.at(-1).evaluations]).toEqual(["patience", 77]);
  });

  it.each([
    ["sync", ones],
    ["async", async (x) => ones(x)],
  ])("lets a timer abort a busy %s objective", async (_, objective) => {
    const controller = new AbortController();
    const onEvaluation = ({ number }) => number === 1 && setTimeout(() => controller.abort(), 0);
    const result = await optimize({ ...base, objective, onEvaluation, signal: controller.signal });
    expect(result.stopReason).toBe("signal");
  });

  it("stops at maxSeconds, even within a repair that would go on for ever", () => {
    const repair = (_, { shouldStop }) => {
      while (!shouldStop());
    };
    expect(optimizeSync({ ...base, repair, maxSeconds: 0.01 }).stopReason).toBe("maxSeconds");
  });

  it("does not wait for a hung evaluation, and counts those that overtook it", async () => {
    const controller = new AbortController();
    let calls = 0;
    const objective = async () => {
      if (++calls === 1) return never();
      if (calls === 4) setTimeout(() => controller.abort(), 0);
      return calls > 4 ? never() : 10 - calls;
    };
    const result = await optimize({
      ...base,
      objective,
      concurrency: 4,
      signal: controller.signal,
    });
    expect(result).toMatchObject({ evaluations: 3, value: 6, stopReason: "signal" });
  });

  it("says so when it is stopped before any evaluation", async () => {
    await expect(optimize({ ...base, signal: AbortSignal.abort() })).rejects.toThrow("before any");
  });
});

describe("evaluating", () => {
  it("keeps to the concurrency, and leaves each call its own bits", async () => {
    let [running, most, changed] = [0, 0, 0];
    const objective = async (x) => {
      most = Math.max(most, ++running);
      const before = x.join("");
      await new Promise((resolve) => setTimeout(resolve, 0));
      changed += Number(before !== x.join(""));
      running--;
      return ones(x);
    };
    await optimize({ ...base, objective, concurrency: 3, maxEvaluations: 40 });
    expect([most, changed]).toEqual([3, 0]);
  });

  it("is unharmed by an objective that writes on its candidate", () => {
    const objective = (x) => ones(x) + ones(x.fill(0));
    expect(optimizeSync({ ...base, objective })).toEqual(optimizeSync(base));
  });

  it("adds constraints that the objective returns to those of the option", () => {
    const objective = () => ({ value: 1, constraints: [2, -5] });
    expect(
      optimizeSync({ ...base, objective, constraints: () => 3, maxEvaluations: 1 }).violation,
    ).toBe(5);
  });

  it("scores a repaired real exactly as given", () => {
    const result = optimizeSync({
      space: real(0, 1, { bits: 2 }),
      objective: (x) => x,
      repair: () => 0.3,
      maxEvaluations: 5,
    });
    expect([result.best, result.value]).toEqual([0.3, 0.3]);
  });

  it("hands over what was found when an evaluator breaks, and closes it", async () => {
    let [batches, closed] = [0, 0];
    const evaluate = async (candidates, { report }) => {
      if (++batches === 3) throw new Error("link down");
      for (const [i, x] of candidates.entries()) report(i, ones(x));
    };
    const evaluator = { open: () => ({ evaluate, close: () => void closed++ }) };
    const error = await optimize({ ...base, evaluator, batchSize: 5 }).catch((caught) => caught);
    expect(error).toBeInstanceOf(RunError);
    expect([error.message, error.result.evaluations, closed]).toEqual(["link down", 10, 1]);
  });

  it.each([
    [{ objective: async () => 1 }, "use optimize"],
    [{ constraints: () => [true] }, "constraint 0 must be a number"],
    [{ repair: () => [1] }, "repair's result must be a list of length 50"],
    [{ initial: [[1]] }, "initial[0] must be"],
    [{ direction: "max" }, 'direction must be one of "minimize", "maximize"'],
    [{ space: undefined }, "space must be"],
  ])("names the fault in %o", (options, message) => {
    expect(() => optimizeSync({ ...base, ...options })).toThrow(message);
  });
});

describe("a noisy run", () => {
  it("reports a mean, not a lucky draw", () => {
    const [biases, bests] = [[], []];
    for (let seed = 0; seed < 20; seed++) {
      const noise = new Random(seed + 100);
      const objective = (x) => Math.abs(x - 7) + noise.normal();
      const { best, value } = optimizeSync({
        space: int(0, 30),
        objective,
        noisy: true,
        seed,
        maxEvaluations: 1000,
      });
      biases.push(value - Math.abs(best - 7));
      bests.push(best);
    }
    expect(bests.filter((best) => best === 7).length).toBeGreaterThanOrEqual(19);
    // The luckiest of 1,000 draws would be about 3 too low.
    expect(Math.abs(ones(biases) / 20)).toBeLessThan(0.2);
  });
});

describe("createSearch", () => {
  it("asks for the same candidates until told, and refuses a bad answer without losing its place", () => {
    const search = createSearch({ space: bits(9), seed: 1, batchSize: 2, algorithm: pdt() });
    const asked = search.ask();
    expect(() => search.tell([1])).toThrow("2 outcomes");
    expect(() => search.tell([1, "2"])).toThrow('"2"');
    expect(search.ask()).toEqual(asked);
    search.tell([{ error: "lost" }, 4]);
    expect(search.result()).toMatchObject({ best: asked[1], failures: 1, firstFailure: "lost" });
  });

  it("refuses a snapshot of another problem", () => {
    const resume = createSearch({ space: bits(9) }).snapshot();
    expect(() => createSearch({ space: bits(8), resume })).toThrow("another problem");
  });
});
