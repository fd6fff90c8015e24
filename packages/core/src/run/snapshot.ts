import type { Space } from "@pdt-opt/encoding";
import type { Found, SavedRun, Snapshot, StoredNumber } from "../checkpoint.ts";
import { genomeEquals } from "../genome-equals.ts";
import type { Evaluation } from "../result.ts";
import type { RunConfig } from "./config.ts";
import { packData, unpackData } from "./plain-data.ts";
import { replay } from "./prepare-slot.ts";
import { scoreOf } from "./score.ts";
import { freshState, type SearchState, type Substitute } from "./search-state.ts";
import { emptyTotals, type Totals } from "./totals.ts";

/** Raise it when `SearchState` or the order of the run's random draws changes. */
const SEARCH_REVISION = 1;

interface ExactState {
  readonly state: SearchState;
  readonly random: Int32Array;
  readonly lead: Pick<Totals, "best" | "value" | "violation">;
}

function store(value: number): StoredNumber {
  return Number.isFinite(value) ? value : (String(value) as StoredNumber);
}

function toJson<T>(data: unknown): T {
  const lists = (_: string, part: unknown): unknown =>
    part instanceof Uint8Array ? Array.from(part) : part;
  return JSON.parse(JSON.stringify(data, lists));
}

function algorithmKey({ algorithm, context }: RunConfig): string {
  const { batchSize, noisy } = context;
  return JSON.stringify([algorithm.name, algorithm.settings, batchSize, noisy, SEARCH_REVISION]);
}

/** The order of a record's variables matters; that of a variable's fields does not. */
function spaceKey(space: Space): string {
  const sorted = (_: string, part: unknown): unknown =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.entries(part)
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .filter(([, v]) => v !== undefined)
      : part;
  return JSON.stringify(typeof space.type === "string" ? space : Object.entries(space), sorted);
}

export function takeSnapshot(config: RunConfig, totals: Totals, state: SearchState): Snapshot {
  const { evaluations, failures, iterations, firstFailure, history } = totals;
  const known = state.known.map((slot) =>
    slot && "cause" in slot ? { ...slot, cause: undefined } : slot,
  );
  const exact: ExactState = {
    state: { ...state, known },
    random: config.context.random.state,
    lead: { best: totals.best, value: totals.value, violation: totals.violation },
  };
  return {
    version: 1,
    space: toJson(config.options.space),
    direction: config.options.direction ?? "minimize",
    seed: config.seed,
    found: toJson({
      evaluations,
      failures,
      iterations,
      firstFailure,
      best: history.length > 0 ? config.codec.decode(totals.best) : undefined,
      history: history.map((step) => ({
        evaluations: step.evaluations,
        value: store(step.value),
        violation: store(step.violation),
      })),
    }),
    search: {
      algorithm: algorithmKey(config),
      state: packData(exact),
    },
  };
}

function checkSameProblem({ options, seed }: RunConfig, snapshot: Snapshot): void {
  const refuse = (why: string): never => {
    throw new RangeError(`cannot resume: ${why}`);
  };
  if (typeof snapshot.version !== "number" || !snapshot.found || !snapshot.search) {
    refuse("this is not a snapshot of a run");
  }
  if (snapshot.version !== 1) refuse(`format ${snapshot.version} needs a newer release`);
  if (spaceKey(snapshot.space) !== spaceKey(options.space)) {
    refuse("the saved run is of another problem: its space differs");
  }
  if (snapshot.direction !== (options.direction ?? "minimize")) {
    refuse(`the saved run is of another problem: its direction is ${snapshot.direction}`);
  }
  if (snapshot.seed !== seed) refuse(`the saved run has seed ${snapshot.seed}, not ${seed}`);
}

function restoreTotals({ codec, sign }: RunConfig, found: Found): Totals {
  const { evaluations, failures, iterations, firstFailure } = found;
  const history = found.history.map((step) => ({
    evaluations: Number(step.evaluations),
    value: Number(step.value),
    violation: Number(step.violation),
  }));
  const last = history.at(-1);
  const best = last ? codec.encode(found.best, { name: "saved best" }) : codec.allocate();
  const totals = {
    ...emptyTotals(sign, best),
    evaluations,
    failures,
    iterations,
    firstFailure,
    history,
  };
  return last ? { ...totals, value: last.value, violation: last.violation } : totals;
}

/** Where a run starts from. */
export interface Start {
  readonly totals: Totals;
  readonly state: SearchState;
  /** Evaluations made after the snapshot, by number, to replay. */
  readonly recorded: Map<number, Evaluation<unknown>>;
}

export function startFresh(config: RunConfig): Start {
  const { options, codec, algorithm, context, sign } = config;
  const initial = (options.initial ?? []).map((candidate, i) => ({
    genome: codec.encode(candidate, { name: `initial[${i}]` }),
  }));
  return {
    totals: emptyTotals(sign, codec.allocate()),
    state: freshState(algorithm.start(context), initial, 0),
    recorded: new Map(),
  };
}

/** Goes on exactly where the algorithm is the same; otherwise a new one is taught what was found. */
export function startFromSaved(config: RunConfig, { snapshot, evaluations = [] }: SavedRun): Start {
  const { codec, algorithm, context, sign } = config;
  checkSameProblem(config, snapshot);
  const totals = restoreTotals(config, snapshot.found);
  const exact = snapshot.search.algorithm === algorithmKey(config);
  const recorded = new Map<number, Evaluation<unknown>>();
  const lessons: Substitute[] = [];
  for (const evaluation of evaluations) {
    const { number, candidate, value, violation } = evaluation;
    if (number > totals.evaluations) {
      recorded.set(number, evaluation);
    } else if (!exact) {
      const genome = codec.encode(candidate, { name: `saved evaluation ${number}` });
      lessons.push({ genome, score: scoreOf(sign * value, violation) });
    }
  }
  if (exact) {
    const { state, random, lead } = unpackData(snapshot.search.state) as ExactState;
    context.random.state.set(random);
    // These were under way when the snapshot was taken.
    for (let slot = state.committed; slot < state.prepared; slot++) {
      if (!state.known[slot]) replay(config, state, slot, recorded);
    }
    return { totals: { ...totals, ...lead }, state, recorded };
  }
  if (totals.evaluations === 0) return { ...startFresh(config), recorded };
  if (
    totals.history.length > 0 &&
    !lessons.some(({ genome }) => genomeEquals(genome, totals.best))
  ) {
    const score = scoreOf(sign * totals.value, totals.violation);
    lessons.push({ genome: totals.best.slice(), score });
  }
  return {
    totals,
    state: freshState(algorithm.start(context), lessons, totals.evaluations),
    recorded,
  };
}
