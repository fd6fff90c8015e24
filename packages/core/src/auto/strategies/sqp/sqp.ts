import type { Genome } from "@pdt-opt/encoding";
import { isComplete, type MeasuredPoint } from "../../measurements.ts";
import { stepFrom } from "../../mutation.ts";
import { createRound, isOvertaken, noteAsked, noteTold, type Round } from "../../round.ts";
import { NO_DEMAND, type Strategy, type StrategyContext } from "../../strategy.ts";
import { beginDescent, type Descent, differentiate, hasEnded, MOST_AXES, move } from "./descent.ts";
import { planSteps } from "./steps.ts";

/** Candidates that are all heard of before the search goes on. */
interface Stage extends Round {
  readonly kind: "starts" | "probes" | "steps";
  readonly genomes: readonly Genome[];
  /** In the order of their arrival, without those that have no measurement. */
  readonly results: MeasuredPoint[];
  handed: number;
}

export interface SqpState {
  descent: Descent | undefined;
  stage: Stage;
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

function beginStage(kind: Stage["kind"], genomes: readonly Genome[]): Stage {
  return { ...createRound(), kind, genomes, results: [], handed: 0 };
}

/** Points to start from: the best, with its ordered variables drawn anew. */
function drawStarts({ genome }: MeasuredPoint, { variables, random }: StrategyContext): Stage {
  const starts = Array.from({ length: STARTS }, () => genome.slice());
  for (const start of starts) {
    for (const v of variables.ordered) variables.write(start, v, random.below(variables.levels[v]));
  }
  return beginStage("starts", starts);
}

/** One small step along each axis, to either side. */
function planProbes(
  { axes, point, radius }: Descent,
  { variables, random }: StrategyContext,
): Stage {
  const probes = axes.map((v) => {
    const [genome, levels] = [point.genome.slice(), variables.levels[v]];
    const step = (random.below(2) ? 1 : -1) * PROBE_SHARE * radius * levels;
    variables.write(genome, v, stepFrom(variables.read(genome, v), step, levels));
    return genome;
  });
  return beginStage("probes", probes);
}

function nextStage(state: SqpState, best: MeasuredPoint, context: StrategyContext): Stage {
  const { descent, stage } = state;
  const results = stage.results.filter(
    ({ constraints }) => constraints.length === best.constraints.length,
  );
  if (descent?.curvatures.length === best.constraints.length) {
    if (stage.kind === "probes") differentiate(descent, results, context);
    const moved = stage.kind === "steps" && move(descent, results, context);
    if (!hasEnded(descent)) {
      if (moved) return planProbes(descent, context);
      return beginStage("steps", planSteps(descent, context));
    }
    state.descent = undefined;
    // The next starts from afar, unless the best point is new and is not where this one ended.
    const improved = best.score < state.endedAt && descent.point.score > best.score;
    state.endedAt = best.score;
    if (!improved) return drawStarts(best, context);
  }
  const starts = stage.kind === "starts" ? results : [];
  const start = starts.reduce((a, b) => (b.score < a.score ? b : a), starts[0] ?? best);
  state.descent = beginDescent(start, context);
  return planProbes(state.descent, context);
}

/**
 * Sequential quadratic programming, for ints and reals under constraints. It takes the gradients of
 * the cost and of each constraint by finite differences, and steps to the best point of their models.
 */
export const sqp: Strategy<SqpState, Stage> = {
  start: ({ variables }) =>
    variables.ordered.length === 0
      ? undefined
      : {
          descent: undefined,
          stage: beginStage("starts", []),
          endedAt: Number.POSITIVE_INFINITY,
          idle: 0,
        },

  // A descent may gain nothing until its last steps, so a share is reserved while descents pay.
  demand({ idle }, { variables: { ordered, continuousShare, count }, measurements, noisy }) {
    // A finite difference would be nothing but noise.
    if (!measurements.best || noisy) return NO_DEMAND;
    const share = Math.sqrt((continuousShare * ordered.length) / count);
    const pays = idle < PATIENCE_ROUNDS * (Math.min(MOST_AXES, ordered.length) + STARTS);
    const reserved = pays ? RESERVED_SHARE * share : 0;
    return { minWeight: MIN_WEIGHT * share, optimism: OPTIMISM, prior: 0, reserved, size: count };
  },

  ask(state, genome, context) {
    const { best } = context.measurements;
    if (state.stage.handed === state.stage.genomes.length) {
      if (!best || (state.stage.pending > 0 && !isOvertaken(state.stage, context)))
        return undefined;
      state.stage = nextStage(state, best, context);
    }
    const { stage } = state;
    genome.set(stage.genomes[stage.handed++]);
    noteAsked(stage, context);
    return stage;
  },

  tell(state, stage, result, { measurements, best }) {
    noteTold(stage, result);
    if (!result) return;
    const { genome, score, costs, constraints } = result;
    if (isComplete(measurements, result)) {
      stage.results.push({
        genome: genome.slice(),
        score,
        costs: [...costs],
        constraints: [...constraints],
      });
    }
    state.idle = best.score - score > NOTABLE_GAIN * Math.abs(score) ? 0 : state.idle + 1;
  },
};
