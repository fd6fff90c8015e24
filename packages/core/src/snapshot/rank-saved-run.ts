import { createCodec } from "@pdt-opt/encoding";
import { countedIn, type SavedRun } from "../checkpoint.ts";
import { type CandidateRanking, viewOf } from "../evaluation/create-ranking.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { readGoal } from "../evaluation/objectives.ts";
import { Ranking } from "../evaluation/ranking.ts";
import { limitSize } from "../evaluation/size-limit.ts";
import { copyCandidate } from "../run/trial.ts";
import { savedRanking } from "./saved-ranking.ts";

/** The run's own ranking, from a checkpoint of any release, with what ended after its snapshot. */
export function rankSavedRun(saved: SavedRun): CandidateRanking {
  const { snapshot, evaluations = [] } = saved;
  const { found } = snapshot;
  const goal = readGoal({ ...snapshot, maxFrontSize: found.front?.maxSize });
  // A file that has lost its snapshot does not say whether it was noisy, and is ranked as a table is.
  const { instances } = found;
  const instanceCount = typeof instances === "object" ? instances.length : instances;
  const ranking =
    snapshot.search.state === null && found.evaluations === 0
      ? new Ranking(goal, { leaders: { tallies: new Map() } })
      : savedRanking({ ...goal, instanceCount }, saved);
  const counted = countedIn(found);
  const later = new Map<number, Evaluation<unknown>>();
  for (const each of evaluations) {
    if (!counted(each.number)) later.set(each.number, limitSize(each));
  }
  for (const each of [...later.values()].sort((a, b) => a.number - b.number)) ranking.add(each);
  const codec = createCodec(snapshot.space);
  const facts = { iterations: found.iterations, seed: snapshot.seed };
  return viewOf(ranking, facts, (candidate) => copyCandidate(codec, candidate));
}
