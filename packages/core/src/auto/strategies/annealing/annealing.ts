import { activityIn } from "../../activity.ts";
import { draw } from "../../bandit.ts";
import { effectAfter, TIES_TOLERATED } from "../../effect.ts";
import { NO_DEMAND, type Point, type Strategy, type StrategyContext } from "../../strategy.ts";
import {
  drawStep,
  featuresOf,
  type GroupWalk,
  learnChange,
  movesOf,
  payArm,
  type Step,
} from "./group-walk.ts";
import type { Arrangement } from "./neighbourhood.ts";
import { cool, warm } from "./schedule.ts";
import { TUNING } from "./tuning.ts";
import { canMove, moveWalk, startWalk, tierOf, type Walk } from "./walk.ts";

/** A step under way, with all that is needed to learn from it after the walk has moved on. */
interface Attempt {
  readonly walk: Walk;
  readonly version: number;
  readonly from: number;
  readonly group: GroupWalk;
  readonly step: Step;
  readonly arrangement: Arrangement;
  /** Whether it repeats a step that gained at an earlier place. */
  readonly repeated: boolean;
}

export interface AnnealingState {
  /** Undefined until some candidate has a score. */
  walk: Walk | undefined;
  /** The best score that it has found or followed. */
  record: number;
  /** The gain that led to where the walk stands, and others that it passed over and will repeat. */
  lastGain: Attempt | undefined;
  readonly passedOver: Attempt[];
}

/** A change counts as at most this many typical ones, so that a penalty does not swamp the rest. */
const MAX_CHANGE = 8;
const MAX_PASSED_OVER = 16;

/** The changes over which a typical one is averaged, and the most typical gains that one move earns. */
const [TYPICAL_SPAN, MAX_PAY] = [20, 4];

/** Takes in what the other searches have gained. A small gain outside the groups leaves them be. */
function follow(state: AnnealingState, { best, layout }: StrategyContext): Walk {
  const { walk } = state;
  const gain = state.record - best.score;
  state.record = Math.min(state.record, best.score);
  if (!walk || (gain > 0 && tierOf(best.score) < tierOf(walk.score))) {
    state.walk = startWalk(best, layout);
    return state.walk;
  }
  if (!(gain > 0)) return walk;
  const genome = best.genome.slice();
  const small =
    gain < walk.schedule.temperature * walk.unit && walk.active.length === walk.groups.length;
  for (const { offset, width } of small ? walk.active.map(({ group }) => group) : []) {
    genome.set(walk.genome.subarray(offset, offset + width), offset);
  }
  moveWalk(walk, { genome, score: small ? walk.score - gain : best.score }, layout);
  return walk;
}

function nextStep(
  state: AnnealingState,
  walk: Walk,
  { random }: StrategyContext,
): [GroupWalk, Step, boolean] {
  for (let past = state.passedOver.shift(); past; past = state.passedOver.shift()) {
    const { group, step, arrangement } = past;
    const move = { ...step.move };
    const ends = [arrangement.items[move.first], arrangement.items[move.last]] as const;
    if (!walk.active.includes(group)) continue;
    if (movesOf(group.group).redirect(move, ends, group.arrangement, group.group)) {
      return [group, { ...step, move }, true];
    }
  }
  const effects = walk.active.map(({ ties }) => effectAfter(ties));
  const group = walk.active[draw(effects, random) as number];
  const step = drawStep(group, walk.model, walk.schedule.temperature, random);
  const { moves, parts } = movesOf(group.group).scale(group.group);
  warm(walk.schedule, step.draws / moves, parts, walk.active.length, walk.typical);
  return [group, step, false];
}

/** The change from `from` to `score`, in the walk's units and within bounds. */
function measure(walk: Walk, from: number, score: number): number {
  const limit = MAX_CHANGE * walk.typical;
  if (tierOf(score) !== tierOf(from)) return score > from ? limit : -limit;
  if (score === from) return 0;
  walk.unit ||= Math.min(Math.abs(score - from), Number.MAX_VALUE);
  const change = Math.max(-limit, Math.min(limit, (score - from) / walk.unit));
  walk.typical = Math.min(1e30, walk.typical + (Math.abs(change) - walk.typical) / TYPICAL_SPAN);
  return change;
}

/** A kind of move is paid for how far it takes the score, up or down, when it is accepted. */
function credit({ walk, group, step }: Attempt, change: number): void {
  const size = change <= step.threshold ? Math.abs(change) : 0;
  const span = walk.typicalAccepted === 0 ? 1 : TYPICAL_SPAN;
  if (size > 0) walk.typicalAccepted += (size - walk.typicalAccepted) / span;
  payArm(group, step.arm, size && Math.min(MAX_PAY, size / walk.typicalAccepted));
}

/** A move in an idle group would make every known move in the others new again. */
function isIdle({ ties }: GroupWalk, { active }: Walk): boolean {
  return ties > TIES_TOLERATED && active.some((other) => other.ties <= TIES_TOLERATED);
}

function passOver({ passedOver }: AnnealingState, attempt: Attempt | undefined): void {
  if (attempt && !attempt.repeated && passedOver.length < MAX_PASSED_OVER) passedOver.push(attempt);
}

/** Accepts or rejects a result. One from an earlier place must beat the walk's, or be made again. */
function judge(
  state: AnnealingState,
  attempt: Attempt,
  result: Point,
  { layout }: StrategyContext,
): void {
  const { walk, version, from, group, step } = attempt;
  const gained = result.score < from;
  if (version !== walk.version) {
    const better = result.score < walk.score;
    if (gained) passOver(state, better ? state.lastGain : attempt);
    if (!better) return;
  } else if (!(result.score - from <= step.threshold * walk.unit)) {
    return;
  } else if (result.score !== from) {
    cool(walk.schedule, movesOf(group.group).reach(step.move, group.group), walk.typical);
  }
  state.lastGain = gained ? attempt : undefined;
  if (tierOf(result.score) < tierOf(walk.score)) state.walk = startWalk(result, layout);
  else moveWalk(walk, result, layout);
}

/**
 * Simulated annealing on orders and on subsets of limited size. It favours the kinds of move that
 * get it somewhere, and passes over the moves that it has learnt would be rejected.
 */
export const annealing: Strategy<AnnealingState, Attempt> = {
  start: ({ layout }) =>
    layout.structure?.groups.some(canMove)
      ? { walk: undefined, record: Number.POSITIVE_INFINITY, lastGain: undefined, passedOver: [] }
      : undefined,

  // It gains nothing for most of a cycle, so a share is reserved.
  demand(_, { layout, best }) {
    const isActive = activityIn(layout, best.genome);
    let size = 0;
    for (const group of layout.structure?.groups ?? []) {
      if (canMove(group) && isActive(group))
        size += TUNING.partWeight * movesOf(group).scale(group).parts;
    }
    const { optimism, prior, reserved } = TUNING;
    return size > 0 ? { minWeight: 1, optimism, prior, reserved, size } : NO_DEMAND;
  },

  ask(state, genome, context) {
    const walk = follow(state, context);
    if (walk.active.length === 0) return undefined;
    const [group, step, repeated] = nextStep(state, walk, context);
    const { arrangement } = group;
    genome.set(walk.genome);
    movesOf(group.group).apply(step.move, arrangement, group.group, genome);
    return {
      walk,
      version: walk.version,
      from: walk.score,
      group,
      step,
      arrangement,
      repeated,
    };
  },

  tell(state, attempt, result, context) {
    const { walk, group, step } = attempt;
    if (!result || walk !== state.walk) return;
    state.record = Math.min(state.record, result.score);
    group.ties = result.score === attempt.from ? group.ties + 1 : 0;
    const change = measure(walk, attempt.from, result.score);
    learnChange(
      group,
      walk.model,
      step.move.kind,
      featuresOf(group, attempt.arrangement, step.move),
      change,
    );
    if (!attempt.repeated) credit(attempt, change);
    if (!isIdle(group, walk)) judge(state, attempt, result, context);
  },
};
