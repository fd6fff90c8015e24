import type { Genome } from "@pdt-opt/encoding";
import type { AlgorithmContext, Observation } from "../../algorithm.ts";
import { createScoreCache, type ScoreCache } from "../../score-cache.ts";
import { type Arm, type Bandit, createBandit } from "../bandit.ts";
import { variablesOf } from "../variables.ts";
import { type Archive, createArchive, type Member } from "./archive.ts";
import { createParEgo, type ParEgo } from "./par-ego.ts";
import type { Subproblem } from "./subproblem.ts";
import type { Successes } from "./successes.ts";
import { BANDIT, SUBPROBLEM } from "./tuning.ts";
import { MOVES, moveArms } from "./variation.ts";

/** The bandit's arms are the moves, and then the subproblem. Other proposals have none. */
export const [NO_ARM, SUBPROBLEM_ARM] = [-1, MOVES.length];

/** A proposal, and where it came from. */
export interface Proposal {
  readonly genome: Genome;
  readonly arm: number;
  /** Of a move. */
  readonly parent?: Member;
  /** Of a subproblem, its index. */
  readonly subproblem?: number;
}

/** A search of several objectives. Plain data. */
export interface ParetoState {
  readonly archive: Archive;
  readonly cache: ScoreCache;
  readonly bandit: Bandit;
  readonly arms: Arm[];
  /** Each with its key in the cache. */
  readonly pending: (Proposal & { readonly key: number })[];
  readonly successes: Successes;
  readonly parEgo: ParEgo | undefined;
  subproblem: Subproblem | undefined;
  /** The infeasible result that came nearest to being feasible. */
  nearest: Observation | undefined;
}

export function createParetoState(context: AlgorithmContext): ParetoState {
  const { layout } = context;
  return {
    archive: createArchive(),
    cache: createScoreCache(layout),
    bandit: createBandit(BANDIT, [...MOVES.map(() => BANDIT.movePrior), SUBPROBLEM.prior]),
    arms: [...moveArms(layout, variablesOf(layout)), { minWeight: 1, optimism: BANDIT.optimism }],
    pending: [],
    successes: { variables: [], steps: [] },
    parEgo: createParEgo(context),
    subproblem: undefined,
    nearest: undefined,
  };
}
