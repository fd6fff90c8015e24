import type { Snapshot } from "@pdt-opt/core";
import { note } from "./output.ts";
import type { Problem } from "./problem.ts";

/** A run is slow if a stretch this long takes this long for each evaluation: ten times the thought. */
const SLOW = { milliseconds: 1000, each: 50 };

/** The budget up to which core turns `expensive` on by itself. */
const SMALL_BUDGET = 500;

const ADVICE =
  "With --expensive, auto thinks for a few milliseconds about each candidate, and usually needs far fewer.";

/** Whether `expensive` is off by default, and the algorithm would use it. */
function isLeftOff(
  { expensive, algorithm, maxEvaluations = Infinity }: Problem,
  saved?: Snapshot,
): boolean {
  if (expensive !== undefined || (algorithm && algorithm.name !== "auto")) return false;
  return !(saved?.search.expensive ?? maxEvaluations <= SMALL_BUDGET);
}

/** Takes the count of evaluations at each report, and says once if they are slow enough for `--expensive`. */
export function expensiveHint(
  problem: Problem,
  saved: Snapshot | undefined,
): (evaluations: number) => void {
  let silent = !isLeftOff(problem, saved);
  // The start of the stretch being timed. The first report begins one, so starting workers does not count.
  let first: { evaluations: number; time: number } | undefined;
  return (evaluations) => {
    if (silent) return;
    const time = performance.now();
    first ??= { evaluations, time };
    const [count, elapsed] = [evaluations - first.evaluations, time - first.time];
    if (count < 1 || elapsed < SLOW.milliseconds) return;
    first = { evaluations, time };
    if (elapsed < SLOW.each * count) return;
    silent = true;
    note(`These evaluations are slow. ${ADVICE}`);
  };
}

/** For the start of a run whose evaluations are made elsewhere, and so cannot be timed. */
export function untimedExpensiveHint(problem: Problem): void {
  if (isLeftOff(problem)) note(`Is each result costly? ${ADVICE}`);
}
