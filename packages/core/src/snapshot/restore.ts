import { countedIn, type SavedRun, type Snapshot } from "../checkpoint.ts";
import { evaluationFromJson } from "../evaluation/json.ts";
import type { Ranking } from "../evaluation/ranking.ts";
import { readEstimate } from "../evaluation/tally.ts";
import type { RunConfig } from "../run/config.ts";
import { savedEffort } from "../run/effort.ts";
import { learnKnown } from "../run/known.ts";
import { NO_CONSTRAINTS } from "../run/outcome.ts";
import { teacherOf } from "../run/racing/teacher.ts";
import { createState, type RunData, type RunState } from "../run/run-state.ts";
import { SavedEvaluations, trialOfSaved } from "../run/saved-evaluations.ts";
import { hasStaleRefusals, keepOffGridScore } from "../run/screening.ts";
import { tellSingle } from "../run/tell.ts";
import { ToldResults } from "../run/told-results.ts";
import { createTrial, isOpen, pointKey, pointOf, type Trial } from "../run/trial.ts";
import { mergeInitial } from "./merge-initial.ts";
import { type FirstRevision, migrateBatch, migrateState, migrateTrial } from "./migrate-state.ts";
import { unpackData } from "./plain-data.ts";
import { checkSameProblem } from "./same-problem.ts";
import { savedRanking } from "./saved-ranking.ts";
import { algorithmKey, type ExactState, hasRevision, STATE_REVISION } from "./take-snapshot.ts";

function restoreTold(stored: readonly unknown[]): ToldResults {
  const told = new ToldResults();
  for (const each of stored) {
    const { number, value, constraints = NO_CONSTRAINTS, metrics } = evaluationFromJson(each);
    told.keep(number, { value, values: Object(each).values?.map(Number), constraints, metrics });
  }
  return told;
}

/** The saved state of this same algorithm, in today's form. */
function unpackState(config: RunConfig, { search, found }: Snapshot): ExactState | undefined {
  if (search.state === null) return undefined;
  if (hasRevision(search.algorithm, 1)) {
    return migrateState(unpackData(search.state) as FirstRevision, found, config);
  }
  const renamed = hasRevision(search.algorithm, 2);
  const { state, ...rest } = unpackData(search.state) as ExactState;
  const trials = state.trials.map((each) =>
    Object.assign(createTrial(each.genome), renamed ? migrateTrial(each) : each),
  );
  return { ...rest, state: { ...createState(state.algorithm), ...state, trials } };
}

function isSameAlgorithm(config: RunConfig, snapshot: Snapshot): boolean {
  const { effort } = config.context;
  if ((savedEffort(snapshot) ?? effort) !== effort) return false;
  return [1, 2, STATE_REVISION].some(
    (each) => snapshot.search.algorithm === algorithmKey(config, each),
  );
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

/** Starts the algorithm anew, teaches it all that was found, and takes over what was pending. */
function retrain(config: RunConfig, saved: SavedRun, ranking: Ranking, known: Trial[]): RunState {
  const { codec, algorithm, context } = config;
  const { found } = saved.snapshot;
  const state = createState(algorithm.start(context));
  const teach = teacherOf(config, ranking);
  for (const trial of known) teach(trial, (lesson) => learnKnown(config, state, lesson));
  const counted = countedIn(found);
  // A cheap run's checkpoint has not kept every evaluation, but its snapshot has the best.
  const members = ranking.front?.points.map(({ ranked }) => ranked) ?? [];
  const best = ranking.best ? [readEstimate(config, ranking.best), ...members] : members;
  const leaders = best.map((each) => trialOfSaved(config, each));
  const unheard = new Map(leaders.map((trial) => [pointKey(trial), trial]));
  for (const trial of known) unheard.delete(pointKey(trial));
  const learn = (trial: Trial): void =>
    teach(trial, (lesson) => {
      if (lesson.offGrid !== undefined) keepOffGridScore(config, state, lesson);
      tellSingle(config, state, lesson);
    });
  for (const evaluation of saved.evaluations ?? []) {
    if (!counted(evaluation.number)) continue;
    const trial = trialOfSaved(config, evaluation);
    if (unheard.size > 0) unheard.delete(pointKey(trial));
    learn(trial);
  }
  for (const trial of unheard.values()) learn(trial);
  state.trials = (found.pending ?? []).map(({ number, candidate, instance }) => {
    const point = pointOf(codec, candidate, `pending candidate ${number}`);
    return Object.assign(createTrial(point.genome), point, { stage: "pending", number, instance });
  });
  state.numbered = found.evaluations + state.trials.length;
  return state;
}

/** Goes on exactly where the algorithm is the same; otherwise a new one is taught what was found. */
export function restore(config: RunConfig, savedRun: SavedRun): RunData {
  const { snapshot, evaluations = [] } = savedRun;
  const { found } = snapshot;
  checkSameProblem(config, snapshot);
  const ranking = savedRanking(config, savedRun);
  const known = (found.known ?? []).map((each) => trialOfSaved(config, evaluationFromJson(each)));
  const exact = readExactState(config, snapshot);
  if (exact) config.context.random.state.set(exact.random);
  const { unexplainedFailures = 0, nearestFailure } = exact ?? {};
  const state = exact?.state ?? retrain(config, savedRun, ranking, known);
  migrateBatch(config, state);
  const saved = new SavedEvaluations(config);
  const counted = countedIn(found);
  for (const evaluation of evaluations) if (!counted(evaluation.number)) saved.add(evaluation);
  for (const trial of state.trials) if (isOpen(trial) && saved.replay(trial)) state.edited = true;
  return {
    state,
    ranking,
    counts: { iterations: found.iterations, unexplainedFailures, nearestFailure },
    known,
    initial: mergeInitial(config, savedRun, state),
    told: found.told && restoreTold(found.told),
    saved,
  };
}
