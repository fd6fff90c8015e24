import { countedIn, type Found, type SavedRun, type Snapshot } from "../checkpoint.ts";
import type { RunConfig } from "../run/config.ts";
import { learnKnown } from "../run/known.ts";
import { type Contender, observe } from "../run/reevaluation.ts";
import { createState, type RunData, type RunState } from "../run/run-state.ts";
import { SavedEvaluations, trialOfSaved } from "../run/saved-evaluations.ts";
import { hasStaleRefusals, keepOffGridScore } from "../run/screening.ts";
import { tellSingle } from "../run/tell.ts";
import type { ToldResult } from "../run/told-results.ts";
import { emptyTotals, type Totals } from "../run/totals.ts";
import { createTrial, isOpen, pointKey, pointOf, type Trial } from "../run/trial.ts";
import { mergeInitial } from "./merge-initial.ts";
import { type FirstRevision, migrateState } from "./migrate-state.ts";
import { unpackData } from "./plain-data.ts";
import { checkSameProblem } from "./same-problem.ts";
import { restoreResult } from "./stored.ts";
import { algorithmKey, type ExactState, hasRevision, STATE_REVISION } from "./take-snapshot.ts";

function savedBest(config: RunConfig, { best, history, values, metrics }: Found): Trial {
  return trialOfSaved(
    config,
    restoreResult({ ...history.at(-1), candidate: best, values, metrics }),
  );
}

function savedFront(config: RunConfig, { front }: Found): Trial[] {
  return (front?.members ?? []).map((member) => trialOfSaved(config, restoreResult(member)));
}

function restoreTotals(config: RunConfig, found: Found): Totals {
  const { evaluations, failures, iterations, firstFailure } = found;
  const history = found.history.map((step) => ({
    evaluations: Number(step.evaluations),
    value: Number(step.value),
    violation: Number(step.violation),
  }));
  const totals = {
    ...emptyTotals(config),
    evaluations,
    failures,
    iterations,
    firstFailure,
    history,
  };
  if (history.length > 0) {
    const { genome, offGrid, value, costs, violation, metrics } = savedBest(config, found);
    totals.best = { genome, offGrid, value, costs, violation, metrics };
  }
  totals.front = savedFront(config, found).map(({ genome, offGrid, costs, metrics }) => ({
    genome,
    offGrid,
    costs,
    metrics,
  }));
  totals.frontChanged = found.front?.changed ?? 0;
  return totals;
}

/** The saved state, of whichever algorithm. Undefined if there is none in a form that is known. */
function unpackState(config: RunConfig, { search, found }: Snapshot): ExactState | undefined {
  if (search.state === null) return undefined;
  if (hasRevision(search.algorithm, 1)) {
    return migrateState(unpackData(search.state) as FirstRevision, found, config);
  }
  if (!hasRevision(search.algorithm, STATE_REVISION)) return undefined;
  const { state, ...rest } = unpackData(search.state) as ExactState;
  const trials = state.trials.map((trial) => Object.assign(createTrial(trial.genome), trial));
  return { ...rest, state: { ...createState(state.algorithm), ...state, trials } };
}

function isSameAlgorithm(config: RunConfig, { search }: Snapshot): boolean {
  if (search.expensive === !config.context.expensive) return false;
  return [1, STATE_REVISION].some((each) => search.algorithm === algorithmKey(config, each));
}

/** Undefined, with a warning, if the saved search cannot go on as it was. */
function readExactState(config: RunConfig, snapshot: Snapshot): ExactState | undefined {
  const exact = isSameAlgorithm(config, snapshot) ? unpackState(config, snapshot) : undefined;
  if (exact && !hasStaleRefusals(config, exact.state)) return exact;
  if (snapshot.search.state !== null && snapshot.found.evaluations > 0) {
    const change = exact
      ? "candidates that were refused are now allowed; the algorithm"
      : "the algorithm or its settings have changed; it";
    config.warn(`${change} learns from the saved evaluations and goes on from them`);
  }
  return undefined;
}

/** The leaders of a noisy run outlive its algorithm. A run that was not noisy has only its best. */
function savedContenders(config: RunConfig, snapshot: Snapshot): Contender[] {
  const contenders = unpackState(config, snapshot)?.contenders ?? [];
  if (contenders.length === 0 && snapshot.found.history.length > 0) {
    const best = savedBest(config, snapshot.found);
    observe(contenders, best, best.costs[0]);
  }
  return contenders;
}

/** Starts the algorithm anew, teaches it all that was found, and takes over what was pending. */
function retrain(config: RunConfig, saved: SavedRun, totals: Totals, known: Trial[]): RunState {
  const { codec, algorithm, context } = config;
  const { found } = saved.snapshot;
  const state = createState(algorithm.start(context));
  for (const trial of known) learnKnown(config, state, trial);
  const counted = countedIn(found);
  // A cheap run's checkpoint has not kept every evaluation, but its snapshot has the best.
  const leaders =
    totals.history.length > 0 ? [savedBest(config, found), ...savedFront(config, found)] : [];
  const unheard = new Map(leaders.map((trial) => [pointKey(trial), trial]));
  for (const trial of known) unheard.delete(pointKey(trial));
  const learn = (trial: Trial): void => {
    if (trial.offGrid !== undefined) keepOffGridScore(config, state, trial);
    tellSingle(config, state, trial);
  };
  for (const evaluation of saved.evaluations ?? []) {
    if (!counted(evaluation.number)) continue;
    const trial = trialOfSaved(config, evaluation);
    if (unheard.size > 0) unheard.delete(pointKey(trial));
    learn(trial);
  }
  for (const trial of unheard.values()) learn(trial);
  state.trials = (found.pending ?? []).map(({ number, candidate }) => {
    const point = pointOf(codec, candidate, `pending candidate ${number}`);
    return Object.assign(createTrial(point.genome), point, { state: "pending", number });
  });
  state.numbered = found.evaluations + state.trials.length;
  return state;
}

/** Goes on exactly where the algorithm is the same; otherwise a new one is taught what was found. */
export function restore(config: RunConfig, savedRun: SavedRun): RunData {
  const { snapshot, evaluations = [] } = savedRun;
  const { found } = snapshot;
  checkSameProblem(config, snapshot);
  const totals = restoreTotals(config, found);
  const known = (found.known ?? []).map((each) => trialOfSaved(config, restoreResult(each)));
  const exact = readExactState(config, snapshot);
  if (exact) {
    const { best, contenders, unexplainedFailures } = exact;
    Object.assign(totals, { best, contenders, unexplainedFailures });
    config.context.random.state.set(exact.random);
  } else if (config.context.noisy) {
    totals.contenders = savedContenders(config, snapshot);
  }
  const state = exact?.state ?? retrain(config, savedRun, totals, known);
  const saved = new SavedEvaluations(config);
  const counted = countedIn(found);
  for (const evaluation of evaluations) if (!counted(evaluation.number)) saved.add(evaluation);
  for (const trial of state.trials) if (isOpen(trial) && saved.replay(trial)) state.edited = true;
  const told = found.told?.map((stored): [number, ToldResult] => {
    const { number, value, constraints, metrics } = restoreResult(stored);
    return [number, { value, values: Object(stored).values?.map(Number), constraints, metrics }];
  });
  return {
    state,
    totals,
    known,
    initial: mergeInitial(config, savedRun, state),
    told: told && new Map(told),
    saved,
  };
}
