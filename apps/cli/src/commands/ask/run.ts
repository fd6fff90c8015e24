import type { PendingCandidate } from "@pdt-opt/core";
import { writeSheet } from "@pdt-opt/history";
import { untimedExpensiveHint } from "../../expensive-hint.ts";
import { counted, STOPPED } from "../../format-result.ts";
import { withEarlierResults } from "../../from-flag.ts";
import { note, print, toJson, warn } from "../../output.ts";
import type { AnySearch } from "../../problem.ts";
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
    why = `there are no more until results are told, for the rest of the budget, of the space or of the algorithm's generation is pending (${counted(waiting, "candidate")})`;
  }
  warn(`${counted(asked.length, "new candidate")}, not ${count}; ${why}`);
  return asked;
}

export async function run(flags: AskFlags): Promise<void> {
  // Printed only once they are saved, so that every number that anyone sees can be told.
  const { pending, options, earlier } = await withStoredSearch(
    flags,
    (search, options) => ({
      earlier: flags.pending ? 0 : search.pending().length,
      pending: flags.pending ? search.pending() : askFor(search, flags.count ?? 1),
      options,
    }),
    (options) => withEarlierResults(options, flags),
  );
  print(flags.json ? toJson({ pending }) : writeSheet(options, pending).slice(0, -1));
  if (flags.quiet) return;
  if (!flags.pending && pending[0]?.number === 1) untimedExpensiveHint(options);
  if (earlier > 0) {
    note(`Still pending from before: ${counted(earlier, "candidate")}, which --pending lists.`);
  }
}
