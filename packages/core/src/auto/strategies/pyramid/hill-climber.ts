import type { Genome } from "@pdt-opt/encoding";
import { advance, createIncumbent, type Incumbent, offer } from "../../incumbent.ts";
import { mutate, randomOrder, triesNeeded } from "../../mutation.ts";
import type { Point, StrategyContext } from "../../strategy.ts";

/** A point on its way up the pyramid. It takes every trial that is no worse. */
export interface Climber extends Incumbent {
  /** It is drawn, climbs by changes of one variable, and is mixed with each layer in turn. */
  phase: "draw" | "climb" | "mix";
  /** Its trials that are under way. */
  pending: number;
  /** Whether it climbs for more than one pass over the variables. */
  walks: boolean;
  /** Its score when this pass or layer began, and whether it has since taken a tie. */
  scoreBefore: number;
  tied: boolean;
  idlePasses: number;
  /** This pass's variables, or this layer's groups, and its place in them. */
  readonly order: Int32Array;
  groups: readonly Int32Array[];
  cursor: number;
  layer: number;
  /** The trials of the present variable so far, and the level last tried. */
  tries: number;
  level: number;
}

export function createClimber({ layout, variables }: StrategyContext, walks: boolean): Climber {
  return Object.assign(createIncumbent(layout), {
    phase: "draw" as const,
    pending: 0,
    walks,
    scoreBefore: Number.POSITIVE_INFINITY,
    tied: false,
    idlePasses: 0,
    order: new Int32Array(variables.count),
    groups: [],
    cursor: 0,
    layer: 0,
    tries: 0,
    level: 0,
  });
}

export function beginPass(climber: Climber, { random }: StrategyContext): void {
  climber.phase = "climb";
  randomOrder(climber.order, random);
  climber.cursor = 0;
  climber.scoreBefore = climber.score;
  climber.tied = false;
}

/** Changes one variable of `genome`, a copy of the climber's. False at the end of the pass. */
export function nextChange(climber: Climber, genome: Genome, context: StrategyContext): boolean {
  const { variables } = context;
  if (climber.cursor === climber.order.length) return false;
  const v = climber.order[climber.cursor];
  const tries = triesNeeded(variables, v);
  if (tries < variables.levels[v] - 1) {
    mutate(genome, v, context);
  } else {
    const last = climber.tries === 0 ? variables.read(genome, v) : climber.level;
    climber.level = last + 1 < variables.levels[v] ? last + 1 : 0;
    variables.write(genome, v, climber.level);
  }
  if (++climber.tries === tries) {
    climber.tries = 0;
    climber.cursor++;
  }
  return true;
}

/** Moves to the best of the trials heard since the last move, if any was no worse. */
export function endRound(climber: Climber, context: StrategyContext): void {
  if (climber.accepted === 0) return;
  if (climber.child.score === climber.score) climber.tied = true;
  advance(climber);
  if (climber.phase !== "draw") return;
  climber.mergeWaiting = false;
  beginPass(climber, context);
}

export function hear(climber: Climber, result: Point | undefined, context: StrategyContext): void {
  if (result) offer(climber, result.genome, result.score, context);
  climber.pending = Math.max(0, climber.pending - 1);
  if (climber.pending === 0) endRound(climber, context);
}
