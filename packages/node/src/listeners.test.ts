import { writeFileSync } from "node:fs";
import { type Evaluator, int, optimize, rankSavedRun } from "@pdt-opt/core";
import { describe, expect, it } from "vitest";
// A thread runs the built entry, so these tests run the build.
import {
  checkpointFile,
  commandEvaluator,
  readCheckpoint,
  threadEvaluator,
} from "../dist/index.js";
import { scratchFile } from "../test/scratch.ts";

function onThreads(workers: number): Evaluator {
  const path = scratchFile("problem.ts");
  writeFileSync(
    path,
    `import { int } from "@pdt-opt/core";
    export default { space: int(0, 99), *objective(n) { yield 10 * n; while (n === 2); yield n; } };`,
  );
  return threadEvaluator(path, { workers, retries: 1 });
}

const ONCE = "read n; echo $((10 * n)); [ $n = 2 ] && sleep 999; echo $n";
const PERSISTENT = `while read n; do
  for value in $((10 * n)) $n; do
    echo "{\\"step\\": 1, \\"value\\": $value}"; read on
    [ $n = 2 ] && sleep 999; [ $on = true ] || break
  done
  echo $n
done`;

/** Candidate n has the steps 10n and n, but 2 hangs after its first. */
const EVALUATORS: Record<string, (workers: number) => Evaluator> = {
  threads: onThreads,
  "a program": (workers) =>
    commandEvaluator(["sh", "-c", ONCE], { workers, steps: true, retries: 1 }),
  "a persistent program": (workers) =>
    commandEvaluator(["sh", "-c", PERSISTENT], {
      workers,
      steps: true,
      retries: 1,
      persistent: true,
    }),
};

describe.each(Object.entries(EVALUATORS))("a run on %s", (_, create) => {
  it.each([
    [1, false],
    [2, true],
  ])(
    "hears steps, and cancels at a start, at a step and in a hang (%i workers, keepBusy %s)",
    async (workers, keepBusy) => {
      const path = scratchFile("run");
      const heard: Record<number, unknown[]> = {};
      const { stopReason, ...result } = await optimize({
        space: int(0, 99),
        initial: [1, 2, 3, 4, 5],
        maxEvaluations: 5,
        expensive: false,
        seed: 1,
        keepBusy,
        evaluator: create(workers),
        checkpoint: checkpointFile(path),
        listeners: [
          {
            onStart({ number, state }, cancel) {
              heard[number] = [...(heard[number] ?? []), state];
              if (number === 1) cancel();
            },
            onStep({ number, value }, cancel) {
              heard[number].push(value);
              if (number === 2) setTimeout(cancel, 20);
              if (number === 3) cancel();
            },
            onEnd: ({ number, state }) => heard[number].push(state),
          },
        ],
      });
      expect(heard).toEqual({
        1: ["running", "pruned"],
        2: ["running", 20, "pruned"],
        3: ["running", 30, "pruned"],
        4: ["running", 40, 4, "finished"],
        5: ["running", 50, 5, "finished"],
      });
      expect(result).toMatchObject({ best: 4, value: 4, evaluations: 5, failures: 0 });
      expect(rankSavedRun(readCheckpoint(path)).result()).toEqual(result);
    },
  );
});
