import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  type Algorithm,
  bits,
  type Checkpoint,
  type CheckpointedRun,
  choice,
  type Evaluator,
  int,
  optimize,
  optimizeSync,
  pdt,
  Random,
  randomizeGenome,
  real,
  type SavedRun,
} from "@pdt-opt/core";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scratchFile } from "../../test/scratch.ts";
import { checkpointFile } from "./checkpoint-file.ts";

const space = { b: bits(12), n: int(0, 40), r: real(-1, 1), c: choice(["x", 'y"\n', null]) };
type Point = { b: Uint8Array; n: number; r: number; c: string | null };

function objective({ b, n, r, c }: Point) {
  if (n === 13) throw new Error("unlucky");
  if (n === 14) return Infinity;
  const value = b.reduce((sum, bit) => sum + bit, Math.abs(n - 20) + r * r + (c ? 1 : 0));
  return { value, constraints: [b[0] - b[1]] };
}

/** The checkpoint at `path`, told that every evaluation took `milliseconds`. */
function timed(path: string, milliseconds: number, after = (): void => {}): Checkpoint {
  const file = checkpointFile(path);
  const arrived = (): void => {
    file.arrived(milliseconds);
    after();
  };
  return { ...file, arrived };
}

function shuffled(seed: number, onCall = (): void => {}): Evaluator<Point> {
  const random = new Random(seed);
  return {
    open: () => ({
      async evaluate(candidates, { report, signal }) {
        const left = [...candidates.keys()];
        while (left.length > 0 && !signal.aborted) {
          const [index] = left.splice(random.below(left.length), 1);
          onCall();
          try {
            report(index, objective(candidates[index]));
          } catch (error) {
            report(index, { error });
          }
        }
      },
    }),
  };
}

function countSaved(path: string): number {
  return readFileSync(path, "utf8").match(/"evaluation":/g)?.length ?? 0;
}

describe("a run that is stopped or killed at any moments", () => {
  const variants = {
    auto: {},
    pdt: { algorithm: pdt({ populationSize: 10 }) },
    "a narrow batch": { algorithm: pdt(), batchSize: 7 },
    noisy: { noisy: true },
    repair: { repair: (point: Point) => ({ ...point, n: point.n - (point.n % 2) }) },
    initial: { initial: [{ b: new Uint8Array(12), n: 3, r: 1, c: "x" }] },
  };
  const breaks = fc.array(fc.tuple(fc.integer({ min: 1, max: 28 }), fc.boolean()), {
    maxLength: 3,
  });

  // This budget turns auto's surrogate on, which is most of a run's work, so few draws have it.
  const cases = Object.entries(variants).flatMap(([name, variant]) => [
    [name, { ...variant, expensive: false }, 6] as const,
    [`${name}, expensive`, variant, 2] as const,
  ]);

  it.each(cases)("ends as if unbroken, paying once: %s", async (_, variant, numRuns) => {
    const property = fc.asyncProperty(fc.nat(), breaks, async (seed, legs) => {
      const expensive = Object.keys(variant).length === 0;
      const options = { space, seed, maxEvaluations: 130, expensive, ...variant };
      let path = scratchFile("run");
      // The first leg leaves a success behind, as a run worth resuming has.
      let calls = 12;
      // A noisy run would plan its end for a smaller budget.
      const first = new AbortController();
      const onEvaluation = ({ number }) => number === calls && first.abort();
      const brief = options.noisy
        ? { onEvaluation, signal: first.signal }
        : { maxEvaluations: calls };
      await optimize({ ...options, objective, ...brief, checkpoint: timed(path, 5) });
      for (const [length, killed] of legs) {
        const [live, next] = [path, scratchFile("run")];
        const stop = new AbortController();
        let arrivals = 0;
        const checkpoint = timed(live, 5, () => {
          if (++arrivals < length) return;
          // A copy taken now is what kill -9 would leave.
          copyFileSync(live, next);
          stop.abort();
        });
        await optimize({ ...options, evaluator: shuffled(seed), checkpoint, signal: stop.signal });
        calls += arrivals;
        if (killed) path = next;
      }
      const evaluator = shuffled(seed, () => calls++);
      const result = await optimize({ ...options, evaluator, checkpoint: timed(path, 5) });
      expect(result).toEqual(optimizeSync({ ...options, objective }));
      expect([calls, countSaved(path)]).toEqual([130, 130]);
    });
    await fc.assert(property, { seed: 1, numRuns });
  });
});

describe("a checkpoint", () => {
  const options = { space, objective, seed: 2 };

  it("resumes from a snapshot taken as a quick evaluation arrives", () => {
    const run = { ...options, objective: ({ n, r }: Point) => n + r, maxEvaluations: 50 };
    let saved: SavedRun | undefined;
    let live: CheckpointedRun;
    let arrivals = 0;
    const checkpoint: Checkpoint = {
      load: () => saved,
      begin(given) {
        live = given;
      },
      arrived() {
        if (++arrivals === 21) saved = { snapshot: live.snapshot(), evaluations: [live.arrival()] };
      },
      close() {},
    };
    const expected = optimizeSync({ ...run, checkpoint });
    expect([optimizeSync({ ...run, checkpoint }), arrivals]).toEqual([expected, 50 + 29]);
  });

  it("lends its seed to a resume that gives none", () => {
    const checkpoint = checkpointFile(scratchFile("run"));
    const { seed } = optimizeSync({ space, objective, maxEvaluations: 30, checkpoint });
    expect(optimizeSync({ space, objective, maxEvaluations: 90, checkpoint })).toEqual(
      optimizeSync({ space, objective, maxEvaluations: 90, seed }),
    );
  });

  it("loses nothing to a lower budget, even with evaluations beyond its snapshot", () => {
    const [path, killed] = [scratchFile("run"), scratchFile("run")];
    const keepCopy = (): void => copyFileSync(path, killed);
    const whole = { ...options, maxEvaluations: 80 };
    const expected = optimizeSync({ ...whole, checkpoint: timed(path, 5, keepCopy) });
    const never = (): number => expect.unreachable();
    for (const file of [path, killed]) {
      optimizeSync({ ...whole, objective: never, maxEvaluations: 10, checkpoint: timed(file, 5) });
      expect(optimizeSync({ ...whole, objective: never, checkpoint: timed(file, 5) })).toEqual(
        expected,
      );
    }
  });

  it("resumes from any prefix of its bytes that holds the run's line", () => {
    const path = scratchFile("run");
    const expected = optimizeSync({ ...options, maxEvaluations: 60 });
    optimizeSync({ ...options, maxEvaluations: 40, checkpoint: timed(path, 5) });
    const bytes = readFileSync(path);
    const snapshot = bytes.lastIndexOf('{"check"');
    for (const end of [500, 3000, snapshot - 1, snapshot, snapshot + 9, -20, -1]) {
      writeFileSync(path, bytes.subarray(0, end));
      const checkpoint = timed(path, 5);
      expect(optimizeSync({ ...options, maxEvaluations: 60, checkpoint })).toEqual(expected);
      expect(countSaved(path)).toBe(60);
    }
  });

  it("stays small for a cheap objective, though some calls are slow by accident", () => {
    const path = scratchFile("run");
    const cheap = {
      space: bits(50),
      objective: (x: Uint8Array) => x[0],
      algorithm: pdt(),
      seed: 1,
    };
    const sizes = [10_000, 20_000, 60_000].map((maxEvaluations) => {
      const file = checkpointFile(path);
      let calls = 0;
      const checkpoint = { ...file, arrived: () => file.arrived(++calls % 100 ? 0.001 : 3) };
      const result = optimizeSync({ ...cheap, maxEvaluations, checkpoint });
      expect(result).toEqual(optimizeSync({ ...cheap, maxEvaluations }));
      return statSync(path).size;
    });
    expect(sizes[2]).toBeLessThan(sizes[0] + 100);
  });

  it("hears how long each call of an async objective took, not its whole batch", async () => {
    const times: number[] = [];
    const checkpoint = {
      load: () => undefined,
      begin() {},
      close() {},
      arrived: times.push.bind(times),
    };
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const quarter = async (): Promise<number> => {
      now += 0.25;
      return now;
    };
    await optimize({ ...options, objective: quarter, maxEvaluations: 8, checkpoint });
    expect(times).toEqual(Array(8).fill(0.25));
  });

  it("does not hold a run of failures against the mended objective", () => {
    const checkpoint = checkpointFile(scratchFile("run"));
    const run = { ...options, maxEvaluations: 60 };
    expect(() => optimizeSync({ ...run, objective: () => NaN, checkpoint })).toThrow(/all 50/);
    expect(optimizeSync({ ...run, checkpoint })).toEqual(optimizeSync(run));
  });
});

describe("the fixture of format 1", () => {
  const fixture = fileURLToPath(new URL("fixtures/version-1.jsonl", import.meta.url));
  const best = 6.109983563253208;

  /** No saved state is this algorithm's, so these tests hold whatever becomes of the real ones. */
  function listener(heard: number[]): Algorithm<object> {
    return {
      name: "listener",
      settings: null,
      start: () => ({}),
      ask(_, { layout, random }) {
        const genome = layout.allocate();
        randomizeGenome(genome, layout, random);
        return [genome];
      },
      tell: (_, { scores }) => void heard.push(scores[0]),
    };
  }

  function resume(maxEvaluations: number, algorithm?: Algorithm) {
    const path = scratchFile("run");
    copyFileSync(fixture, path);
    let calls = 0;
    const counted = (point: Point) => {
      calls++;
      return objective(point);
    };
    const checkpoint = checkpointFile(path, { problem: "fixture" });
    const result = optimizeSync({
      space,
      objective: counted,
      maxEvaluations,
      algorithm,
      checkpoint,
    });
    return { result, calls };
  }

  it("gives back its result, and teaches every evaluation to another algorithm", () => {
    const heard: number[] = [];
    const { result, calls } = resume(45, listener(heard));
    expect([calls, heard.length]).toEqual([0, 45]);
    expect(result).toMatchObject({
      evaluations: 45,
      seed: 7,
      firstFailure: "unlucky",
      value: best,
    });
    expect(objective(result.best)).toMatchObject({ value: result.value });
  });

  it("is extended by the default algorithm, which pays only for new evaluations", () => {
    const { result, calls } = resume(145);
    expect([calls, result.evaluations]).toEqual([100, 145]);
    expect(result.value).toBeLessThanOrEqual(best);
  });
});
