import { countedIn, type Found, type SavedRun, type Snapshot } from "../checkpoint.ts";
import type { RunConfig } from "../run/config.ts";
import { learnKnown } from "../run/known.ts";
import { createState, type RunData, type RunState } from "../run/run-state.ts";
import { SavedEvaluations, trialOf } from "../run/saved-evaluations.ts";
import { keepOffGridScore } from "../run/screening.ts";
import { emptyTotals, type Totals } from "../run/statistics.ts";
import { tellSingle } from "../run/tell.ts";
import { createTrial, isOpen, pointOf, samePoint, type Trial } from "../run/trial.ts";
import { mergeInitial } from "./merge-initial.ts";
import { type FirstRevision, migrateState } from "./migrate-state.ts";
import { unpackData } from "./plain-data.ts";
import { checkSameProblem } from "./same-problem.ts";
import { restoreMetrics, restoreResult } from "./stored.ts";
import { algorithmKey, type ExactState, STATE_REVISION } from "./take-snapshot.ts";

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
  const last = history.at(-1);
  if (last) {
    const { value, violation } = last;
    const metrics = restoreMetrics(found.metrics);
    totals.best = { ...pointOf(config.codec, found.best, "saved best"), value, violation, metrics };
  }
  return totals;
}

/** Undefined if the state is that of another algorithm. */
function readExactState(config: RunConfig, { search, found }: Snapshot): ExactState | undefined {
  if (search.algorithm === algorithmKey(config, STATE_REVISION)) {
    const exact = unpackData(search.state) as ExactState;
    const { state } = exact;
    state.trials = state.trials.map((trial) => Object.assign(createTrial(trial.genome), trial));
    return exact;
  }
  if (search.algorithm !== algorithmKey(config, 1)) return undefined;
  return migrateState(unpackData(search.state) as FirstRevision, found, config.sign);
}

/** Starts the algorithm anew, teaches it all that was found, and takes over what was pending. */
function retrain(config: RunConfig, saved: SavedRun, totals: Totals, known: Trial[]): RunState {
  const { codec, algorithm, context } = config;
  const { found, search } = saved.snapshot;
  const state = createState(algorithm.start(context));
  if (search.state !== null && found.evaluations > 0) {
    config.warn(
      "the algorithm or its settings have changed; it learns from the saved evaluations and goes on from them",
    );
  }
  for (const trial of known) learnKnown(config, state, trial);
  const counted = countedIn(found);
  let bestHeard = totals.history.length === 0 || known.some((each) => samePoint(each, totals.best));
  const learn = (trial: Trial): void => {
    bestHeard ||= samePoint(trial, totals.best);
    if (trial.offGrid !== undefined) keepOffGridScore(config, state, trial);
    tellSingle(config, state, trial);
  };
  for (const evaluation of saved.evaluations ?? []) {
    if (counted(evaluation.number)) learn(trialOf(config, evaluation));
  }
  const { value, violation } = totals.best;
  if (!bestHeard) learn(trialOf(config, { number: 0, candidate: found.best, value, violation }));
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
  const known = (found.known ?? []).map((each) => trialOf(config, restoreResult(each)));
  const exact = readExactState(config, snapshot);
  if (exact) {
    const { best, contenders, unexplainedFailures } = exact;
    Object.assign(totals, { best, contenders, unexplainedFailures });
    config.context.random.state.set(exact.random);
  }
  const state = exact?.state ?? retrain(config, savedRun, totals, known);
  const saved = new SavedEvaluations(config);
  const counted = countedIn(found);
  for (const evaluation of evaluations) if (!counted(evaluation.number)) saved.add(evaluation);
  for (const trial of state.trials) if (isOpen(trial) && saved.replay(trial)) state.edited = true;
  const told = found.told?.map(restoreResult);
  return {
    state,
    totals,
    known,
    initial: mergeInitial(config, savedRun, state),
    told: told && new Map(told.map(({ number, ...result }) => [number, result])),
    saved,
  };
}
