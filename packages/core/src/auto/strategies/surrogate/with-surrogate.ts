import type { Genome } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext, Observation } from "../../../algorithm.ts";
import { genomeEquals } from "../../../genome-equals.ts";
import { DEFAULT_BATCH_SIZE } from "../../../limits.ts";
import { DISALLOWED_SCORE, INFEASIBLE_SCORE } from "../../../score.ts";
import { featureSpaceOf } from "./feature-space.ts";
import {
  createSchedule,
  isOver,
  noteResult,
  type Schedule,
  suits,
  takesTurn,
} from "./hand-over.ts";
import type { Knowledge } from "./model.ts";
import { MOST_PENDING, Proposer } from "./proposer.ts";
import { bounded, sampleOf } from "./samples.ts";

/** An algorithm that the surrogate can stand in front of. */
export type Inner<State> = Algorithm<State> &
  Required<Pick<Algorithm<State>, "askOne" | "tellOne" | "recall">>;

interface Pending {
  /** The run may rewrite it. */
  readonly genome: Genome;
  /** Where it was when proposed. */
  readonly point: Float64Array;
  /** Whether the surrogate proposed it. */
  readonly own: boolean;
  /** The inner algorithm's proposal of the same candidate, which waits for this one's result. */
  twin: Genome | undefined;
}

interface Surrogate {
  readonly knowledge: Knowledge;
  readonly schedule: Schedule;
  readonly pending: Pending[];
}

interface Combined<State> {
  readonly inner: State;
  /** Absent unless the run is `expensive` and the space suits it, and once it has handed over. */
  surrogate: Surrogate | undefined;
}

/** The pending proposal of the same candidate as `point`, as it was proposed. */
function findPending(pending: readonly Pending[], point: Float64Array): Pending | undefined {
  return pending.find((each) => each.point.every((x, j) => x === point[j]));
}

/** One proposal: the surrogate's, if it is its turn and it has one, and otherwise the inner algorithm's. */
function propose<State>(
  inner: Inner<State>,
  state: State,
  { schedule, pending }: Surrogate,
  proposer: Proposer,
  context: AlgorithmContext,
): Genome | undefined {
  const space = featureSpaceOf(context.layout);
  const isNew = (genome: Genome): boolean =>
    inner.recall(state, genome, context) === undefined && !findPending(pending, space.read(genome));
  const turn = pending.length < MOST_PENDING && takesTurn(schedule, space, context.noisy);
  const own = turn
    ? proposer.propose(
        pending.map(({ point }) => point),
        isNew,
      )
    : undefined;
  for (;;) {
    const genome = own ?? inner.askOne(state, context);
    if (!genome) return undefined;
    const point = space.read(genome);
    const earlier =
      own || context.noisy
        ? undefined
        : findPending(
            pending.filter((each) => each.own),
            point,
          );
    if (earlier && !earlier.twin) {
      earlier.twin = genome;
    } else {
      pending.push({ genome, point, own: own !== undefined, twin: undefined });
      return genome;
    }
  }
}

function learn<State>(
  inner: Inner<State>,
  state: State,
  surrogate: Surrogate,
  observation: Observation,
  context: AlgorithmContext,
): void {
  const { knowledge, schedule, pending } = surrogate;
  const { genome, score, costs, constraints, repaired } = observation;
  const at = pending.findIndex((each) => each.genome === genome);
  const [proposal] = at < 0 ? [] : pending.splice(at, 1);
  const unmeasured = Number.isNaN(costs[0]);
  const repeated =
    unmeasured &&
    (inner.recall(state, genome, context) !== undefined ||
      pending.some((each) => genomeEquals(each.genome, genome)));
  const refused =
    score >= DISALLOWED_SCORE &&
    (score < Number.POSITIVE_INFINITY || context.scoreIfDisallowed?.(genome) !== undefined);
  inner.tellOne(state, observation, context);
  if (proposal?.twin) {
    proposal.twin.set(genome);
    inner.tellOne(state, { genome: proposal.twin, score, costs, constraints }, context);
  }

  noteResult(schedule, score, { proposed: proposal !== undefined, measured: !unmeasured });
  const point = featureSpaceOf(context.layout).read(genome);
  const points = repeated || refused ? [] : [point];
  // The proposal is worth what its repair is, and a model that did not know would make it again.
  if (proposal?.own && repaired && !findPending([proposal], point)) points.unshift(proposal.point);
  for (const each of points) knowledge.samples.push(sampleOf(each, observation));
  knowledge.heard += Number(points.length > 0);
  knowledge.samples = bounded(knowledge.samples);
}

/** The surrogate, unless it has handed over and nothing that it proposed is pending. */
function activeIn<State>(combined: Combined<State>): Surrogate | undefined {
  const { surrogate } = combined;
  if (surrogate && isOver(surrogate.schedule) && !surrogate.pending.some(({ own }) => own)) {
    combined.surrogate = undefined;
  }
  return combined.surrogate;
}

/**
 * `inner`, with a Gaussian process that makes most of the early proposals of an `expensive` run.
 * Each hears every result. In any other run, every call goes straight through.
 */
export function withSurrogate<State>(inner: Inner<State>): Algorithm<Combined<State>> {
  return {
    name: inner.name,
    settings: inner.settings,
    start: (context) => ({
      inner: inner.start(context),
      surrogate:
        context.expensive && suits(context.layout)
          ? {
              knowledge: { samples: [], heard: 0, settings: {} },
              schedule: createSchedule(),
              pending: [],
            }
          : undefined,
    }),
    ask(combined, context) {
      const surrogate = activeIn(combined);
      if (!surrogate) return inner.ask(combined.inner, context);
      const width = context.batchSize ?? DEFAULT_BATCH_SIZE;
      const proposer = new Proposer(surrogate.knowledge, context, surrogate.pending.length + width);
      const batch: Genome[] = [];
      while (batch.length < width) {
        const genome = propose(inner, combined.inner, surrogate, proposer, context);
        if (!genome) break;
        batch.push(genome);
      }
      return batch;
    },
    tell({ inner: state, surrogate }, batch, context) {
      if (!surrogate) return inner.tell(state, batch, context);
      for (const [i, genome] of batch.genomes.entries()) {
        const score = batch.scores[i];
        const cost = score < INFEASIBLE_SCORE ? score : Number.NaN;
        learn(
          inner,
          state,
          surrogate,
          batch.observations?.[i] ?? { genome, score, costs: [cost], constraints: [] },
          context,
        );
      }
    },
    askOne(combined, context) {
      const surrogate = activeIn(combined);
      if (!surrogate) return inner.askOne(combined.inner, context);
      const proposer = new Proposer(surrogate.knowledge, context, surrogate.pending.length);
      return propose(inner, combined.inner, surrogate, proposer, context);
    },
    tellOne({ inner: state, surrogate }, observation, context) {
      if (surrogate) learn(inner, state, surrogate, observation, context);
      else inner.tellOne(state, observation, context);
    },
    recall: (combined, genome, context) => inner.recall(combined.inner, genome, context),
  };
}
