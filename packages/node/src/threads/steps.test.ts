import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { int } from "@pdt-opt/core";
import { expect, it, vi } from "vitest";
// A thread runs the built entry, so these tests run the build.
import { threadEvaluator } from "../../dist/index.js";
import { listenTo, outcomesOf, scratchFile } from "../../test/scratch.ts";

/** A problem module whose objective may `log` words, and knows its `threadId`. */
function moduleWith(objective: string) {
  const [path, file] = [scratchFile("problem.ts"), scratchFile("log")];
  writeFileSync(
    path,
    `import { appendFileSync } from "node:fs";
    import { threadId } from "node:worker_threads";
    import { int } from "@pdt-opt/core";
    const log = (word) => appendFileSync(${JSON.stringify(file)}, word + " ");
    export default { space: int(0, 99), objective: ${objective} };`,
  );
  return { path, logged: () => (existsSync(file) ? readFileSync(file, "utf8").trim() : "") };
}

it.each(["function*", "async function*"])("scores a %s, heard or not", async (kind) => {
  const { path, logged } = moduleWith(`${kind} (n) {
    try {
      if (n === 0) return;
      yield 5;
      yield [4, 4, NaN, "low"][n - 1];
      if (n === 2) return { value: 1, constraints: [-1] };
      yield 3;
    } finally { log(n); }
  }`);
  const candidates = [0, 1, 2, 3, 4];
  const expected = [
    { error: "the objective yielded no step and returned no value" },
    3,
    { value: 1, constraints: [-1] },
    Number.NaN,
    { error: "the objective must yield numbers, but yielded 'low'" },
  ];
  const { outcomes, steps, events } = await listenTo(threadEvaluator(path), candidates);
  expect(outcomes).toEqual(expected);
  expect(steps).toEqual([[], [5, 4, 3], [5, 4], [5], [5]]);
  expect(events).toEqual(candidates.flatMap((n) => [`start ${n}`, `end ${n}`]));
  expect(logged()).toBe("0 1 2 3 4");
  expect(await outcomesOf(threadEvaluator(path), int(0, 99), candidates)).toEqual(expected);
});

it("ends a generator at the step that cancels it, keeps its thread, and does not retry", async () => {
  const { path, logged } = moduleWith(`function* (n) {
    try {
      for (let step = 1; step <= 3; step++) { log(n + "." + step); yield step; }
      return threadId;
    } finally { log("end"); if (n === 1) throw new Error("untidy"); }
  }`);
  const { outcomes } = await listenTo(
    threadEvaluator(path, { retries: 2 }),
    [0, 1, 2, 3],
    (n, steps, cancel) => (n === 2 || (n === 1 && steps.length === 2)) && cancel(),
  );
  expect(outcomes).toEqual([expect.any(Number), undefined, undefined, outcomes[0]]);
  expect(logged()).toBe("0.1 0.2 0.3 end 1.1 1.2 end 3.1 3.2 3.3 end");
});

it("replaces a thread that is cancelled in a loop or a wait without end", async () => {
  const { path, logged } = moduleWith(`(n) => {
    log(n);
    while (n === 1);
    return n === 2 ? new Promise(() => {}) : n;
  }`);
  const { outcomes } = await listenTo(
    threadEvaluator(path, { workers: 2, retries: 1 }),
    [1, 2, 3, 4],
    (n, _, cancel) => n < 3 && vi.waitUntil(() => logged().includes(`${n}`), 60_000).then(cancel),
  );
  expect(outcomes).toEqual([undefined, undefined, 3, 4]);
  expect(logged().split(" ").sort()).toEqual(["1", "2", "3", "4"]);
});

it("reports each step once, from the first try to reach it", async () => {
  const { path } = moduleWith(`function* () {
    const attempt = (globalThis.tries = (globalThis.tries ?? 0) + 1);
    for (let step = 1; step <= 4; step++) {
      if (attempt === 1 && step === 3) throw new Error("once");
      yield 10 * attempt + step;
    }
  }`);
  expect(await listenTo(threadEvaluator(path, { retries: 1 }), [0])).toEqual({
    outcomes: [24],
    steps: [[11, 12, 23, 24]],
    events: ["start 0", "end 0"],
  });
});
