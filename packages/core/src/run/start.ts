import { Ranking } from "../evaluation/ranking.ts";
import type { RunConfig } from "./config.ts";
import { createState, type RunData } from "./run-state.ts";
import { SavedEvaluations } from "./saved-evaluations.ts";
import { type Point, pointOf } from "./trial.ts";
import { checkAllowed } from "./user-rules.ts";

export function readInitial(config: RunConfig): Point[] {
  const { initial = [], repair } = config.options;
  return initial.map((candidate, i) => {
    const point = pointOf(config.codec, candidate, `initial[${i}]`);
    if (!repair && checkAllowed(config, point) !== undefined) {
      throw new RangeError(`initial[${i}] breaks the rule that allowed gives`);
    }
    return point;
  });
}

export function startFresh(config: RunConfig): RunData {
  return {
    initial: { points: readInitial(config), taken: 0 },
    state: createState(config.algorithm.start(config.context)),
    ranking: new Ranking(config, {
      leaders: { tallies: config.noisy ? new Map() : undefined },
      paired: config.instances && {},
    }),
    counts: { iterations: 0, unexplainedFailures: 0 },
    known: [],
    told: undefined,
    saved: new SavedEvaluations(config),
  };
}
