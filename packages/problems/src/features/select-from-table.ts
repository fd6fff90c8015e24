import { quote } from "../quote.ts";
import { readDataset } from "./columns/read-dataset.ts";
import { listed } from "./columns/wording.ts";
import { defaultEvaluations } from "./effort.ts";
import type { TaskSelectionOptions } from "./options.ts";
import { makePlan, type Plan } from "./plan.ts";
import { resumePlan } from "./resume-plan.ts";
import { searchSubsets, subsetOf } from "./search-subsets.ts";
import type { RegressionSelection, TableSelection } from "./selection.ts";

/** Searches afresh `repeats` times, each on a new sample, and counts what is chosen. */
async function countChoices(
  { task: { count }, resample, random }: Plan,
  options: TaskSelectionOptions,
): Promise<NonNullable<TableSelection["frequency"]>> {
  const { repeats = 0, maxSeconds, maxEvaluations, signal } = options;
  const frequency = { searches: 0, counts: new Array<number>(count).fill(0) };
  while (frequency.searches < repeats && !signal?.aborted) {
    const shorter = {
      ...options,
      seed: random.int32() >>> 0,
      maxEvaluations: Math.ceil((maxEvaluations ?? defaultEvaluations(count)) / 4),
      maxSeconds: maxSeconds && maxSeconds / repeats,
      checkpoint: undefined,
      onProgress: undefined,
      onEvaluation: undefined,
    };
    const result = await searchSubsets(resample(), shorter, frequency.searches + 1);
    if (result.stopReason === "signal") break;
    for (const j of subsetOf(result.best)) frequency.counts[j]++;
    frequency.searches++;
  }
  return frequency;
}

/** A note on each kind of class of which an accuracy says nothing. */
function lostClasses({ target, heldOut }: TableSelection): string[] {
  const kinds = [
    [0, "Never found among the held-out rows"],
    [null, "With no held-out row, so not measured"],
  ] as const;
  return kinds.flatMap(([recall, says]) => {
    const classes = target.classes.filter((_, c) => heldOut.balanced?.recall[c] === recall);
    return classes.length > 0 ? `${says}: ${listed(classes.map(({ name }) => quote(name)))}.` : [];
  });
}

function planFor(options: TaskSelectionOptions, seed: number): Plan {
  const plan = makePlan(readDataset(options), options, seed);
  const { checkpoint } = options;
  // The run loads it again, and closes it.
  const saved = checkpoint?.load?.();
  try {
    return saved ? resumePlan(plan, saved, options, seed) : plan;
  } catch (error) {
    checkpoint?.close();
    throw error;
  }
}

/** Sets rows aside, searches on the rest, and only then measures the choice on those set aside. */
export async function selectFromTable(
  options: TaskSelectionOptions,
): Promise<TableSelection | RegressionSelection> {
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 32);
  const settled = { ...options, seed };
  const plan = planFor(options, seed);
  const { features, target, weighted = false, notes, warnings } = plan.dataset;
  const result = await searchSubsets(plan.task, settled);
  const subset = subsetOf(result.best);
  const heldOut = await plan.scoring.test(subset, plan.split);
  const selection: TableSelection | RegressionSelection = {
    ...result,
    features: subset.map((j) => features[j].name),
    candidates: features.map(({ name }) => name),
    columns: subset.map((j) => features[j].position),
    target,
    ...("r2" in heldOut ? { task: "regression", heldOut } : { task: "classification", heldOut }),
    weighted,
    neighbors: plan.neighbors,
    searchRows: plan.task.rows,
    notes,
    warnings,
  };
  if (selection.task === "classification") notes.push(...lostClasses(selection));
  if (options.repeats && result.stopReason !== "signal") {
    selection.frequency = await countChoices(plan, settled);
  }
  return selection;
}
