import type { Genome, Layout } from "@pdt-opt/encoding";
import type { Random } from "../../random/random.ts";
import { anyScale, mutate, mutateSome, stepFrom } from "../mutation.ts";
import { canMove } from "../strategies/annealing/walk.ts";
import type { Variables } from "../variables.ts";
import { moveInGroup } from "./group-move.ts";
import type { Successes } from "./successes.ts";
import { FINEST_STEP } from "./tuning.ts";

/** What a move works with. */
export interface Breeding {
  readonly layout: Layout;
  readonly variables: Variables;
  readonly random: Random;
  readonly successes: Successes;
  /** Draws another member of the archive, most often one near the parent. */
  neighbour(): Genome;
}

/** Changes `genome`, a copy of a member of the archive. */
type Move = (genome: Genome, breeding: Breeding) => void;

function writeWithin(genome: Genome, v: number, level: number, variables: Variables): void {
  variables.write(genome, v, Math.max(0, Math.min(variables.levels[v] - 1, Math.round(level))));
}

function drawFrom(list: ArrayLike<number>, random: Random): number {
  return list[random.below(list.length)];
}

/** Moves an ordered variable up or down by `share` of its range: by default, at any scale. */
function step(genome: Genome, v: number, { variables, random }: Breeding, share?: number): void {
  const levels = variables.levels[v];
  const size = levels * (share ?? random.float() / anyScale(Math.min(levels, FINEST_STEP), random));
  variables.write(
    genome,
    v,
    stepFrom(variables.read(genome, v), random.below(2) ? size : -size, levels),
  );
}

const mutateOne: Move = (genome, breeding) => mutateSome(genome, 1, breeding);

const mutateFew: Move = (genome, breeding) =>
  mutateSome(genome, 2 + Math.floor(breeding.random.exponential()), breeding);

const stepOne: Move = (genome, breeding) =>
  step(genome, drawFrom(breeding.variables.ordered, breeding.random), breeding);

/** Often a few variables set the place on a front, and the rest only how near to it a candidate is. */
const repeatVariable: Move = (genome, breeding) => {
  const { successes, variables, random } = breeding;
  const v = drawFrom(successes.variables, random) ?? random.below(variables.count);
  if (variables.isOrdered(v) && random.below(2)) step(genome, v, breeding);
  else mutate(genome, v, breeding);
};

/** A length of step that paid on one variable is a fair guess for another. */
const repeatStep: Move = (genome, breeding) => {
  const { successes, variables, random } = breeding;
  const share = drawFrom(successes.steps, random);
  const jitter = Math.exp(random.normal() / anyScale(FINEST_STEP, random));
  step(genome, drawFrom(variables.ordered, random), breeding, share && share * jitter);
};

/** Exchanges the levels of two like variables, which keeps a count. */
const exchange: Move = (genome, { variables, random, neighbour }) => {
  // What differs between members is what is in doubt.
  const differing = variables.differences(genome, neighbour());
  const draw = (): number =>
    differing.length > 0 && random.below(3) > 0
      ? differing[random.below(differing.length)]
      : random.below(variables.count);
  const a = draw();
  const level = variables.read(genome, a);
  for (let tries = 0; tries < 16; tries++) {
    const b = draw();
    if (variables.levels[b] !== variables.levels[a] || variables.read(genome, b) === level)
      continue;
    variables.write(genome, a, variables.read(genome, b));
    variables.write(genome, b, level);
    return;
  }
};

/** Takes a few of a neighbour's values, or all but a few, or half. */
const cross: Move = (genome, { variables, random, neighbour }) => {
  const other = neighbour();
  const differing = variables.differences(genome, other);
  const few = anyScale(differing.length >> 1 || 1, random);
  let wanted = random.below(2) ? few : differing.length - few;
  for (const [i, v] of differing.entries()) {
    if (random.below(differing.length - i) >= wanted) continue;
    variables.write(genome, v, variables.read(other, v));
    wanted--;
  }
};

/** Goes along the line to a neighbour, or away from it: neighbours on a front are often near in space. */
const followLine: Move = (genome, { variables, random, neighbour }) => {
  const other = neighbour();
  const share = random.below(3) === 0 ? -random.exponential() / 2 : random.float() / 2;
  for (const v of variables.ordered) {
    const level = variables.read(genome, v);
    writeWithin(genome, v, level + share * (variables.read(other, v) - level), variables);
  }
};

/** Adds part of the difference between two neighbours, as differential evolution does. */
const addDifference: Move = (genome, { variables, random, neighbour }) => {
  const [a, b] = [neighbour(), neighbour()];
  const share = 0.2 + 0.6 * random.float();
  for (const v of variables.ordered) {
    const step = share * (variables.read(a, v) - variables.read(b, v));
    writeWithin(genome, v, variables.read(genome, v) + step, variables);
  }
};

/** The mean of the parent and some neighbours, in which their errors cancel. */
const average: Move = (genome, { variables, random, neighbour }) => {
  const others = Array.from({ length: 2 + random.below(4) }, neighbour);
  for (const v of variables.ordered) {
    const sum = others.reduce(
      (total, other) => total + variables.read(other, v),
      variables.read(genome, v),
    );
    writeWithin(genome, v, sum / (others.length + 1), variables);
  }
};

type Need = "any" | "ordered" | "unordered" | "groups";

export interface MoveRule {
  readonly move: Move;
  readonly weight: number;
  readonly needs: Need;
}

export const MOVES: readonly MoveRule[] = [
  { move: mutateOne, weight: 2, needs: "any" },
  { move: repeatVariable, weight: 1, needs: "any" },
  { move: mutateFew, weight: 0.5, needs: "any" },
  { move: cross, weight: 1, needs: "any" },
  { move: exchange, weight: 1, needs: "unordered" },
  { move: stepOne, weight: 1.5, needs: "ordered" },
  { move: repeatStep, weight: 1, needs: "ordered" },
  { move: followLine, weight: 1, needs: "ordered" },
  { move: addDifference, weight: 0.5, needs: "ordered" },
  { move: average, weight: 0.5, needs: "ordered" },
  { move: moveInGroup, weight: 4, needs: "groups" },
];

/** How much of the space is what a move `needs`, from 0 to 1. */
export function shareFor(needs: Need, layout: Layout, { count, ordered }: Variables): number {
  return {
    any: Math.min(1, count),
    ordered: ordered.length / (count || 1),
    unordered: (count - ordered.length) / (count || 1),
    groups: Number(layout.structure?.groups.some(canMove) ?? false),
  }[needs];
}
