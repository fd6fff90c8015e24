import type { PendingCandidate } from "@pdt-opt/core";
import { writeSheet } from "@pdt-opt/history";
import { counted, STOPPED } from "../../format-result.ts";
import { withEarlierResults } from "../../from-flag.ts";
import { note, print, toJson, warn } from "../../output.ts";
import type { AnySearch, Problem } from "../../problem.ts";
import type { AskFlags } from "./flags.ts";
import { resultSoFar, withStoredSearch } from "./stored-search.ts";

function askFor(search: AnySearch, count: number): PendingCandidate<unknown>[] {
  const asked: PendingCandidate<unknown>[] = [];
  while (asked.length < count) {
    const next = search.askOne();
    if (!next) break;
    asked.push(next);
  }
  if (asked.length === count) return asked;
  const stopReason = resultSoFar(search)?.stopReason;
  const waiting = search.pending().length;
  let why = "the budget or the space is used up";
  if (stopReason) why = `the run has ended: ${STOPPED[stopReason]}`;
  else if (waiting > 0) {
    why = `there are no more until results are told, for the rest of the budget, of the space or of the algorithm's generation is pending, or the winner is yet to be chosen (${counted(waiting, "candidate")})`;
  }
  warn(`${counted(asked.length, "new candidate")}, not ${count}; ${why}`);
  return asked;
}

/** Whether `expensive` is off by default, and the algorithm would use it. */
function isLeftOff({ expensive, algorithm }: Problem, search: AnySearch): boolean {
  if (expensive !== undefined || (algorithm && algorithm.name !== "auto")) return false;
  return !search.snapshot().search.expensive;
}

export async function run(flags: AskFlags): Promise<void> {
  // Printed only once they are saved, so that every number that anyone sees can be told.
  const { pending, options, earlier, hint } = await withStoredSearch(
    flags,
    (search, options) => {
      if (flags.pending) return { pending: search.pending(), options, earlier: 0, hint: false };
      const earlier = search.pending().length;
      const pending = askFor(search, flags.count ?? 1);
      return {
        pending,
        options,
        earlier,
        hint: pending[0]?.number === 1 && isLeftOff(options, search),
      };
    },
    (options) => withEarlierResults(options, flags),
  );
  print(flags.json ? toJson({ pending }) : writeSheet(options, pending).slice(0, -1));
  if (flags.quiet) return;
  // A run says so itself once its evaluations prove slow, but these are made where it cannot time them.
  if (hint) {
    note(
      "Is each result costly? With --expensive, auto thinks for a few milliseconds about each candidate, and usually needs far fewer.",
    );
  }
  if (earlier > 0) {
    note(`Still pending from before: ${counted(earlier, "candidate")}, which --pending lists.`);
  }
}
