import { describe, expect, it } from "vitest";
import { array, bits, int, optimize, pdt, Random, real } from "./index.ts";

const ones = (x) => x.reduce((a, b) => a + b, 0);
const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Workers on a clock of their own, with log-normal durations. `idle` counts unused workers. */
function simulated(workers, objective, budget, seed = 1) {
  const random = new Random(seed);
  const running = [];
  const log = { idle: 0, most: 0, numbers: [] };
  let now = 0;
  let closed = false;
  async function tick() {
    while (!closed) {
      // Long enough for the run to refill every worker, though it yields on the way.
      for (let i = 0; i < 4; i++) await turn();
      if (running.length === 0) continue;
      log.most = Math.max(log.most, running.length);
      if (log.numbers.length < budget) log.idle += workers - running.length;
      const [first] = running.sort((a, b) => a.end - b.end).splice(0, 1);
      now = first.end;
      first.finish();
    }
  }
  const session = {
    capacity: () => workers,
    evaluate: ([candidate], { report, numbers }) =>
      new Promise<void>((resolve) => {
        log.numbers.push(...numbers);
        const finish = () => resolve(report(0, objective(candidate)));
        running.push({ end: now + Math.exp(random.normal()), finish });
      }),
    close() {
      closed = true;
    },
  };
  const open = () => {
    void tick();
    return session;
  };
  return { log, evaluator: { open } };
}

describe("keepBusy", () => {
  it("gives every free worker a candidate", async () => {
    const { log, evaluator } = simulated(20, ones, 600);
    const options = { space: bits(40), evaluator, keepBusy: true, maxEvaluations: 600, seed: 1 };
    expect(await optimize(options)).toMatchObject({ evaluations: 600, value: 0 });
    expect(log.most).toBe(20);
    expect(log.idle).toBeLessThan(0.01 * 20 * 600);
    expect(log.numbers).toEqual(Array.from({ length: 600 }, (_, i) => i + 1));
  });

  it("converges on reals, though most results are late", async () => {
    const { evaluator } = simulated(16, (x) => ones(x.map((v) => (v - 1) ** 2)), 1500);
    const space = array(real(-5, 5), 5);
    const options = { space, evaluator, keepBusy: true, maxEvaluations: 1500, seed: 1 };
    expect((await optimize(options)).value).toBeLessThan(0.01);
  });

  it("goes on past an evaluation that hangs", async () => {
    let calls = 0;
    const objective = async (x) => (++calls === 2 ? new Promise<number>(() => {}) : ones(x));
    const options = { space: bits(20), objective, concurrency: 3, seed: 1, target: 0 };
    expect(await optimize({ ...options, keepBusy: true })).toMatchObject({ value: 0 });
  });

  it("says what it cannot do with an algorithm of generations, which is asked and told in turn", async () => {
    const [warnings, calls] = [[], []];
    const inner = pdt({ populationSize: 5 });
    const log =
      (name) =>
      (...args) =>
        calls.push(name) && inner[name](...args);
    await optimize({
      space: bits(20),
      algorithm: { ...inner, ask: log("ask"), tell: log("tell") },
      objective: async (x) => ones(x),
      concurrency: 8,
      keepBusy: true,
      maxEvaluations: 15,
      onWarning: (message) => warnings.push(message),
    });
    expect(warnings).toEqual([expect.stringMatching(/pdt, which needs each generation whole/)]);
    expect(calls).toEqual(["ask", "tell", "ask", "tell", "ask", "tell"]);
  });

  it("never overlaps the calls of an evaluator that has no capacity", async () => {
    const warnings = [];
    let [running, most] = [0, 0];
    const evaluate = async (candidates, { report }) => {
      most = Math.max(most, ++running);
      for (const [i, x] of candidates.entries()) report(i, ones(x));
      await turn();
      running--;
    };
    await optimize({
      space: bits(20),
      evaluator: { open: () => ({ evaluate }) },
      keepBusy: true,
      maxEvaluations: 40,
      onWarning: (message) => warnings.push(message),
    });
    expect([most, warnings]).toEqual([1, [expect.stringContaining("capacity")]]);
  });
});

it("reports progress after each slow evaluation, even behind a slower one", async () => {
  const counts = [];
  const evaluate = async (candidates, { report }) => {
    for (let i = candidates.length - 1; i >= 0; i--) report(i, ones(candidates[i]), 5000);
  };
  await optimize({
    space: bits(20),
    evaluator: { open: () => ({ evaluate }) },
    maxEvaluations: 16,
    onProgress: ({ evaluations, secondsLeft }) => counts.push(secondsLeft() >= 0 && evaluations),
  });
  expect(counts).toEqual(Array.from({ length: 16 }, (_, i) => i + 1));
});

it("says when each evaluation ended, if they may run side by side", async () => {
  async function endsAt(concurrency: number): Promise<(number | undefined)[]> {
    const ends: (number | undefined)[] = [];
    await optimize({
      space: int(0, 99),
      objective: async (n) => n,
      maxEvaluations: 6,
      seed: 1,
      concurrency,
      onEvaluation: ({ ended }) => ends.push(ended),
    });
    return ends;
  }
  expect(await endsAt(1)).toEqual(new Array(6).fill(undefined));
  const days = (await endsAt(3)).map(
    (ended) => Math.abs(Number(ended) - Date.now() / 1000) / 86_400,
  );
  expect(days.map((gap) => gap < 1)).toEqual(new Array(6).fill(true));
});
