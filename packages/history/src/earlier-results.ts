import type { SavedRun, SearchOptions, Space } from "@pdt-opt/core";
import { tableLimits } from "@pdt-opt/tables";
import { candidateCheck } from "./candidate-check.ts";
import type { Problem, ReadOptions } from "./problem.ts";
import { type EarlierRow, savedRows } from "./saved-rows.ts";
import { type Tables, tableRows } from "./table-rows.ts";
import { describeSkipped, rowCount } from "./wording.ts";

type Rules = Pick<SearchOptions<Space>, "allowed" | "repair">;

function* earlierRows(
  source: Tables,
  problem: Problem,
  options: ReadOptions,
): Generator<EarlierRow> {
  let size = 0;
  for (const { row, key, parse, outcome, violation, state, marks } of tableRows(
    source,
    { ...problem, instances: problem.instances ?? null },
    options,
  )) {
    size += key.length;
    if (size > tableLimits.bytes) {
      const most = tableLimits.bytes.toLocaleString("en-US");
      throw new RangeError(
        `a run keeps all its earlier results, and these take over ${most} bytes`,
      );
    }
    yield {
      place: `row ${row}`,
      candidate: () => parse(key, row),
      outcome: violation === undefined ? outcome : { ...outcome, violation },
      state,
      instance: marks.instance,
    };
  }
}

function breaksRule({ allowed }: Rules, candidate: unknown): boolean {
  const answer = allowed?.(candidate) ?? true;
  if (typeof answer === "boolean") return !answer;
  return (typeof answer === "number" ? [answer] : Array.from(answer)).some((each) => !(each <= 0));
}

/**
 * The options `known` and `initial` for a run of `problem`, from a table or a saved run. A row with
 * no value is a starting point. Rows that were cut short, are outside the space or are not allowed
 * are skipped.
 */
export function earlierResults<S extends Space>(
  source: Tables | SavedRun,
  problem: Problem & Pick<SearchOptions<S>, "space" | "allowed" | "repair">,
  options: ReadOptions = {},
): Required<Pick<SearchOptions<S>, "known" | "initial">> {
  const { onWarning = () => {} } = options;
  const rows =
    "snapshot" in source
      ? savedRows(source, problem, onWarning)
      : earlierRows(source, problem, options);
  const check = candidateCheck(problem.space);
  const [known, initial, faults]: [unknown[], unknown[], string[]] = [[], [], []];
  let cutShort = 0;
  for (const { place, candidate: read, outcome, state, instance } of rows) {
    if (state === "pruned" || state === "withdrawn") {
      cutShort++;
      continue;
    }
    let candidate: unknown;
    try {
      candidate = check(read(), place);
    } catch (error) {
      faults.push((error as Error).message);
      continue;
    }
    const mayBeRepaired = !outcome && problem.repair;
    if (!mayBeRepaired && breaksRule(problem as Rules, candidate))
      faults.push(`${place} is not allowed`);
    else if (outcome)
      known.push({ candidate, ...outcome, ...(instance !== undefined && { instance }) });
    else initial.push(candidate);
  }
  if (cutShort > 0) onWarning(`left out ${rowCount(cutShort)} as pruned or withdrawn`);
  if (faults.length > 0) {
    const count = known.length + initial.length + faults.length;
    onWarning(describeSkipped(faults, count, "outside the space or not allowed"));
  }
  return { known, initial } as never;
}
