import { describe, expect, it } from "vitest";
import { inMemory } from "../../test/in-memory.ts";
import {
  createSearch,
  type Evaluator,
  int,
  optimize,
  optimizePareto,
  optimizeSync,
  pdt,
  type RunListener,
} from "../index.ts";

const initial = [1, 2, 3].map((n) => ({ n }));
const options = {
  space: { n: int(0, 999) },
  initial,
  seed: 1,
  maxEvaluations: 3,
  expensive: false,
};
const turn = () => new Promise((resolve) => setTimeout(resolve));
const never = () => new Promise<never>(() => {});

/** Writes down what it hears, and cancels at the events that are named. */
function log(...cancelAt: string[]) {
  const events: string[] = [];
  const hear = (event: string, cancel?: () => void): void => {
    events.push(event);
    if (cancelAt.includes(event)) cancel?.();
  };
  const listener: RunListener<{ n: number }> = {
    onStart: ({ number, state }, cancel) => hear(`${number}:${state}`, cancel),
    onStep: ({ number, step, value }, cancel) => hear(`${number}.${step}=${value}`, cancel),
    onEnd: ({ number, state }) => hear(`${number}:${state}`),
  };
  return { listeners: [listener], heard: () => events.join(" "), hear };
}

/** As releases 1 and 2 let one be written: it knows nothing of `start`, and reports backwards. */
const plainEvaluator: Evaluator<{ n: number }> = {
  open: () => ({
    async evaluate(candidates, { report }) {
      for (let i = candidates.length - 1; i >= 0; i--) report(i, candidates[i].n);
    },
  }),
};

describe("a start", () => {
  it.each([
    ["optimizeSync", optimizeSync, (n) => n],
    ["optimize", optimize, (n) => n],
    ["an async objective", optimize, async (n) => n],
  ])("comes before the call, and cancelling spares it: %s", async (_, run, give) => {
    const { listeners, heard, hear } = log("2:running");
    const objective = ({ n }) => {
      hear("call");
      return give(n === 1 ? Number.NaN : n);
    };
    const result = await run({ ...options, objective, listeners });
    expect(heard()).toBe("1:running call 1:failed 2:running 2:pruned 3:running call 3:finished");
    expect(result).toMatchObject({ value: 3, evaluations: 3, failures: 1 });
  });

  it("comes as a search hands the candidate out, and a cancelled result is ignored", () => {
    const { listeners, heard } = log("1:running");
    const search = createSearch({ ...options, listeners });
    search.askOne();
    search.askOne();
    expect(heard()).toBe("1:running 2:running");
    search.tellOne(2, 20);
    search.tellOne(1, 10);
    search.ask();
    search.ask();
    search.tell([30]);
    expect(heard()).toBe("1:running 2:running 2:finished 1:pruned 3:running 3:finished");
    expect(search.result()).toMatchObject({ value: 20, evaluations: 3 });
  });

  it("comes too late to cancel under an evaluator that announces none", async () => {
    const { listeners, heard } = log("1:running");
    const recorded = [];
    const onEvaluation = ({ number }) => recorded.push(number);
    const result = await optimize({
      ...options,
      evaluator: plainEvaluator,
      listeners,
      onEvaluation,
    });
    expect(heard()).toBe("3:running 3:finished 2:running 2:finished 1:running 1:finished");
    expect([recorded, result.value]).toEqual([[1, 2, 3], 1]);
  });
});

describe("steps", () => {
  it("are what a generator yields, and its value is what it returns or else its last", async () => {
    const { listeners, heard } = log();
    function* objective({ n }) {
      yield 10 * n;
      yield n;
      if (n === 3) return { value: 0.5, metrics: { n } };
    }
    const result = await optimize({ ...options, objective, listeners });
    expect(heard()).toMatch(
      /^1:running 1.1=10 1.2=1 1:finished 2:running 2.1=20 2.2=2 2:finished 3/,
    );
    expect(result).toMatchObject({ value: 0.5, metrics: { n: 3 }, history: [{ value: 1 }, {}] });
    expect(await optimize({ ...options, objective })).toEqual(result);
    expect(() => optimizeSync({ ...options, objective } as never)).toThrow("use optimize");
  });

  it("fail an evaluation if they are no numbers, or there is none", async () => {
    const errors = [];
    function* objective({ n }) {
      if (n > 1) yield [Number.NaN, "low"][n - 2] as number;
    }
    const run = optimize({
      ...options,
      objective,
      onEvaluation: ({ error }) => errors.push(error),
    });
    await expect(run).rejects.toThrow("all 3 evaluations failed");
    expect(errors.join()).toMatch(/no step.*yielded NaN.*yielded "low"/);
  });

  it("end where they are cancelled, and tidy up before the run returns", async () => {
    const [first, second] = [log("1.1=1", "3.1=3"), log()];
    const tidied = [];
    async function* objective({ n }) {
      try {
        yield n;
        yield n - 1;
      } finally {
        await turn();
        tidied.push(n);
      }
    }
    const result = await optimize({
      ...options,
      objective,
      listeners: [...first.listeners, ...second.listeners],
    });
    expect(second.heard()).toBe(
      "1:running 1.1=1 1:pruned 2:running 2.1=2 2.2=1 2:finished 3:running 3.1=3 3:pruned",
    );
    expect([tidied, result.best]).toEqual([[1, 2, 3], { n: 2 }]);
  });
});

describe("cancelling", () => {
  it.each([true, false])(
    "one that hangs, from the end of another, counts each once (keepBusy %s)",
    async (keepBusy) => {
      const cancels = new Map();
      const [ended, recorded] = [[], []];
      const result = await optimize({
        ...options,
        keepBusy,
        concurrency: 2,
        objective: ({ n }) => (n === 2 ? never() : turn().then(() => n)),
        onEvaluation: ({ number }) => recorded.push(number),
        listeners: [
          {
            onStart: ({ number }, cancel) => cancels.set(number, cancel),
            onEnd: () => cancels.get(2)(),
          },
          { onEnd: ({ number, state }) => ended.push(`${number}:${state}`) },
        ],
      });
      expect(ended).toEqual(["1:finished", "2:pruned", "3:finished"]);
      expect([recorded, result.evaluations]).toEqual([[1, 2, 3], 3]);
    },
  );

  it("a generator that never yields again lets the run go on", async () => {
    async function* objective({ n }) {
      yield n;
      if (n === 1) await never();
    }
    const onStep = ({ number }, cancel) => number === 1 && turn().then(cancel);
    expect(await optimize({ ...options, objective, listeners: [{ onStep }] })).toMatchObject({
      value: 2,
      evaluations: 3,
    });
  });

  it("after the end changes nothing, though the run reuses its records", () => {
    const cancels = [];
    const onStart = (_, cancel) => {
      cancels.at(-4)?.();
      cancels.push(cancel);
    };
    const run = {
      ...options,
      algorithm: pdt({ populationSize: 4 }),
      maxEvaluations: 40,
      objective: ({ n }) => n,
    };
    expect(optimizeSync({ ...run, listeners: [{ onStart }] })).toEqual(optimizeSync(run));
  });

  it("everything is an error that says so", async () => {
    const listeners = [{ onStart: (_, cancel) => cancel() }];
    const run = optimize({
      ...options,
      maxEvaluations: undefined,
      patience: 5,
      objective: () => 1,
      listeners,
    });
    await expect(run).rejects.toThrow("no evaluation finished: 50 pruned");
  });

  it("keeps a candidate off the front", async () => {
    const { front } = await optimizePareto({
      ...options,
      directions: { a: "minimize", b: "maximize" },
      objective: ({ n }) => ({ values: { a: n, b: n } }),
      listeners: log("2:running").listeners as never,
    });
    expect(front.map(({ candidate }) => candidate.n)).toEqual([1, 3]);
  });
});

describe("a checkpoint", () => {
  const objective = ({ n }) => n;

  it("keeps what was pruned, which a resume neither runs again nor announces", () => {
    const checkpoint = inMemory();
    optimizeSync({ ...options, objective, checkpoint, listeners: log("1:running").listeners });
    const killed = { ...checkpoint.saved(), snapshot: createSearch(options).snapshot() };
    const { listeners, heard } = log();
    const states = [];
    const onEvaluation = ({ state }) => states.push(state);
    const result = optimizeSync({
      ...options,
      objective,
      listeners,
      onEvaluation,
      checkpoint: inMemory(killed),
    });
    expect([heard(), states]).toEqual(["", ["pruned", "finished", "finished"]]);
    expect(result).toMatchObject({ value: 2, failures: 0 });
  });

  it("has an evaluation before a listener that throws ends the run", async () => {
    const checkpoint = inMemory();
    const onEnd = ({ number }) => {
      if (number === 2) throw new Error("deaf");
    };
    const run = optimize({ ...options, objective, checkpoint, listeners: [{ onEnd }] });
    await expect(run).rejects.toMatchObject({ message: "deaf", result: { value: 1 } });
    expect(checkpoint.saved().evaluations).toHaveLength(2);
  });
});

it("calls the methods of a listener as it calls the options, and refuses a misspelt one", () => {
  class Counter {
    calls = [];
    onEvaluation = ({ number }) => this.calls.push(number);
    onProgress({ evaluations }) {
      this.calls.push(`at ${evaluations}`);
    }
  }
  const [listener, other] = [new Counter(), new Counter()];
  const run = {
    ...options,
    algorithm: pdt({ populationSize: 2 }),
    maxEvaluations: 4,
    objective: ({ n }) => n,
  };
  const onProgress = (progress) => other.onProgress(progress);
  optimizeSync({ ...run, listeners: [listener], onEvaluation: other.onEvaluation, onProgress });
  expect(listener.calls).toEqual([1, 2, "at 2", 3, 4, "at 4"]);
  expect(other.calls).toEqual(listener.calls);
  expect(() => optimizeSync({ ...run, listeners: [{ onStarted() {} } as never] })).toThrow(
    "listeners",
  );
});
