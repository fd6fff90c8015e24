import type { Genome } from "@pdt-opt/encoding";
import { type MeasuredPoint, measurementOf } from "../../measurements.ts";
import { stepFrom } from "../../mutation.ts";
import { CLOSED_ARM, type Strategy, type StrategyContext } from "../../strategy.ts";
import { beginDescent, type Descent, differentiate, hasEnded, MOST_AXES, move } from "./descent.ts";
import { planSteps } from "./steps.ts";

/** Candidates that are all heard of before the search goes on. */
interface Round {
  readonly kind: "starts" | "probes" | "steps";
  readonly genomes: readonly Genome[];
  /** In the order of their arrival, without those that have no measurement. */
  readonly results: MeasuredPoint[];
  handed: number;
  pending: number;
  /** The run's count of measurements when the last was handed out. */
  handedAt: number;
}

export interface SqpState {
  descent: Descent | undefined;
  round: Round;
  /** For each slot, the round that it belongs to. */
  readonly roundIn: Round[];
  /** The best score when the last descent ended. */
  endedAt: number;
  /** Results since it last improved on the best by much. */
  idle: number;
}

// Tuned on g01, g04, g06, g09 and g10 of CEC 2006, a welded beam and a speed reducer.
const PROBE_SHARE = 1e-4;
const STARTS = 8;
const NOTABLE_GAIN = 1e-4;
const MIN_WEIGHT = 0.5;
const OPTIMISM = 0.3;
const RESERVED_SHARE = 0.75;
const PATIENCE_ROUNDS = 25;

/** A round goes on without a result once this many later ones are in. */
const MOST_OVERTAKERS = 256;

function beginRound(kind: Round["kind"], genomes: readonly Genome[]): Round {
  return { kind, genomes, results: [], handed: 0, pending: 0, handedAt: 0 };
}

/** Points to start from: the best, with its ordered variables drawn anew. */
function drawStarts({ genome }: MeasuredPoint, { variables, random }: StrategyContext): Round {
  const starts = Array.from({ length: STARTS }, () => genome.slice());
  for (const start of starts) {
    for (const v of variables.ordered) variables.write(start, v, random.below(variables.levels[v]));
  }
  return beginRound("starts", starts);
}

/** One small step along each axis, to either side. */
function planProbes(
  { axes, point, radius }: Descent,
  { variables, random }: StrategyContext,
): Round {
  const probes = axes.map((v) => {
    const [genome, levels] = [point.genome.slice(), variables.levels[v]];
    const step = (random.below(2) ? 1 : -1) * PROBE_SHARE * radius * levels;
    variables.write(genome, v, stepFrom(variables.read(genome, v), step, levels));
    return genome;
  });
  return beginRound("probes", probes);
}

function nextRound(state: SqpState, best: MeasuredPoint, context: StrategyContext): Round {
  const { descent, round } = state;
  const results = round.results.filter(
    ({ constraints }) => constraints.length === best.constraints.length,
  );
  if (descent?.curvatures.length === best.constraints.length) {
    if (round.kind === "probes") differentiate(descent, results, context);
    const moved = round.kind === "steps" && move(descent, results, context);
    if (!hasEnded(descent)) {
      if (moved) return planProbes(descent, context);
      return beginRound("steps", planSteps(descent, context));
    }
    state.descent = undefined;
    // The next starts from afar, unless the best point is new and is not where this one ended.
    const improved = best.score < state.endedAt && descent.point.score > best.score;
    state.endedAt = best.score;
    if (!improved) return drawStarts(best, context);
  }
  const starts = round.kind === "starts" ? results : [];
  const start = starts.reduce((a, b) => (b.score < a.score ? b : a), starts[0] ?? best);
  state.descent = beginDescent(start, context);
  return planProbes(state.descent, context);
}

function learn(
  state: SqpState,
  genome: Genome,
  score: number,
  slot: number,
  { measurements, best, layout }: StrategyContext,
): void {
  const round = state.roundIn[slot];
  const result = measurementOf(measurements, genome, layout);
  if (result) round.results.push({ ...result, genome: genome.slice(), score });
  round.pending--;
  state.idle = best.score - score > NOTABLE_GAIN * Math.abs(score) ? 0 : state.idle + 1;
}

/**
 * Sequential quadratic programming, for ints and reals under constraints. It takes the gradients of
 * the cost and of each constraint by finite differences, and steps to the best point of their models.
 */
export const sqp: Strategy<SqpState> = {
  suits: ({ variables, noisy }) => variables.ordered.length > 0 && !noisy,

  start: () => ({
    descent: undefined,
    round: beginRound("starts", []),
    roundIn: [],
    endedAt: Number.POSITIVE_INFINITY,
    idle: 0,
  }),

  // A descent may gain nothing until its last steps, so a share is reserved while descents pay.
  arm({ idle }, { variables: { ordered, continuousShare, count }, measurements }) {
    if (!measurements.best) return CLOSED_ARM;
    const share = Math.sqrt((continuousShare * ordered.length) / count);
    const lateness = idle / (PATIENCE_ROUNDS * (Math.min(MOST_AXES, ordered.length) + STARTS));
    return {
      minWeight: MIN_WEIGHT * share,
      optimism: OPTIMISM,
      prior: 0,
      reserved: (RESERVED_SHARE * share) / (1 + lateness ** 2),
    };
  },

  propose({ round, roundIn }, genome, slot, { measurements }) {
    if (round.handed === round.genomes.length) return false;
    genome.set(round.genomes[round.handed++]);
    round.pending++;
    round.handedAt = measurements.count;
    roundIn[slot] = round;
    return true;
  },

  learn,
  learnLate: (state, { genome, score }, _, slot, context) =>
    learn(state, genome, score, slot, context),

  withdraw({ roundIn }, slot) {
    roundIn[slot].pending--;
  },

  settle(state, context) {
    const { genomes, handed, pending, handedAt } = state.round;
    const { best, count } = context.measurements;
    if (!best || handed < genomes.length) return;
    if (pending === 0 || count - handedAt > MOST_OVERTAKERS)
      state.round = nextRound(state, best, context);
  },
};
