import type { Genome } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext } from "../../algorithm.ts";
import { randomizeGenome } from "../../random/random-genome.ts";
import { hashGenome, keyOf, recall } from "../../score-cache.ts";
import { choose, reward } from "../bandit.ts";
import { variablesOf } from "../variables.ts";
import { drawNeighbour, drawParent } from "./archive.ts";
import { askParEgo } from "./par-ego.ts";
import { NO_ARM, type ParetoState, type Proposal, SUBPROBLEM_ARM } from "./pareto-state.ts";
import {
  hasStalled,
  type Solver,
  type Subproblem,
  solverOf,
  startSubproblem,
  tellSubproblem,
} from "./subproblem.ts";
import { FIRST_SAMPLES, SUBPROBLEM } from "./tuning.ts";
import { MOVES } from "./variation.ts";

/** Proposals that may turn out to be known or not allowed, before one is left to the subproblem. */
const TRIES = 24;

function isNew(
  { cache, pending }: ParetoState,
  genome: Genome,
  { layout }: AlgorithmContext,
): boolean {
  hashGenome(cache, genome, layout.structure);
  const key = keyOf(cache);
  return recall(cache) === undefined && !pending.some((proposal) => proposal.key === key);
}

function chooseArm(
  { archive, cache, pending, bandit, arms, subproblem }: ParetoState,
  { layout, random, objectives = 1 }: AlgorithmContext,
): number {
  if (cache.count + pending.length < FIRST_SAMPLES || archive.extremes.length === 0) return NO_ARM;
  // Once the ends are found, a small space has little to converge, and is better filled.
  const smallness =
    subproblem && subproblem.index > 2 * objectives ? SUBPROBLEM.fewGenes / layout.length : 0;
  const reserved = SUBPROBLEM.reserved / (1 + smallness ** 2);
  if (archive.members.length === 0 || random.float() < reserved) return SUBPROBLEM_ARM;
  return choose(bandit, arms, random);
}

/** Fills `genome` by the move of `arm`, or at random if there is none. */
function breed(
  { archive, successes }: ParetoState,
  arm: number,
  genome: Genome,
  { layout, random }: AlgorithmContext,
): Proposal {
  if (arm === NO_ARM) {
    randomizeGenome(genome, layout, random);
    return { genome, arm };
  }
  const parent = drawParent(archive, random);
  genome.set(parent.genome);
  const neighbour = (): Genome => drawNeighbour(archive, parent, random).genome;
  MOVES[arm].move(genome, { layout, variables: variablesOf(layout), random, successes, neighbour });
  return { genome, arm, parent };
}

function currentSubproblem(state: ParetoState, count: number, solver: Solver): Subproblem {
  const { archive, subproblem, cache, nearest } = state;
  // A new one would have to count through the known candidates again to find the last unknown.
  const mayEnd =
    archive.members.length > 0 && 2 * cache.count < variablesOf(solver.context.layout).size;
  if (subproblem && !(mayEnd && hasStalled(subproblem, solver))) return subproblem;
  const members = archive.members.map(({ genome, costs }) => ({
    genome,
    costs,
    score: 0,
    constraints: [],
  }));
  const earlier = members.length > 0 || !nearest ? members : [nearest];
  state.subproblem = startSubproblem(
    subproblem ? subproblem.index + 1 : 0,
    archive,
    earlier,
    count,
    solver,
  );
  return state.subproblem;
}

/** Undefined once the space is used up, which the subproblem's search can tell. */
function askSubproblem(
  state: ParetoState,
  single: Algorithm,
  context: AlgorithmContext,
): Proposal | undefined {
  const solver = solverOf(single, context);
  const subproblem = currentSubproblem(state, context.objectives as number, solver);
  for (;;) {
    const genome = single.askOne?.(subproblem.state, solver.context);
    if (!genome) return undefined;
    if (isNew(state, genome, context))
      return { genome, arm: SUBPROBLEM_ARM, subproblem: subproblem.index };
    const known = { genome, score: recall(state.cache) ?? 0, costs: [Number.NaN], constraints: [] };
    tellSubproblem(subproblem, known, true, solver);
  }
}

function findProposal(
  state: ParetoState,
  single: Algorithm,
  context: AlgorithmContext,
): Proposal | undefined {
  const { parEgo, archive, pending, bandit } = state;
  if (parEgo) {
    const waiting = pending.map(({ genome }) => genome);
    const genome = askParEgo(
      parEgo,
      archive,
      waiting,
      (each) => isNew(state, each, context),
      context,
    );
    if (genome) return { genome, arm: NO_ARM };
  }
  const genome = context.layout.allocate();
  for (let tries = 0; tries < TRIES; tries++) {
    const arm = chooseArm(state, context);
    if (arm === SUBPROBLEM_ARM) break;
    const proposal = breed(state, arm, genome, context);
    if (isNew(state, genome, context) && context.scoreIfDisallowed?.(genome) === undefined)
      return proposal;
    if (arm !== NO_ARM) reward(bandit, arm, 0);
  }
  return askSubproblem(state, single, context);
}

/** A candidate that is neither known nor pending. `single` searches the subproblems. */
export function propose(
  state: ParetoState,
  single: Algorithm,
  context: AlgorithmContext,
): Genome | undefined {
  const proposal = findProposal(state, single, context);
  if (!proposal) return undefined;
  hashGenome(state.cache, proposal.genome, context.layout.structure);
  state.pending.push({ ...proposal, key: keyOf(state.cache) });
  return proposal.genome;
}
