import { type Codec, createCodec } from "@pdt-opt/encoding";
import { countedIn, type Found, type SavedRun, type Snapshot } from "../checkpoint.ts";
import { candidateKey } from "../evaluation/candidate-key.ts";
import { toJson } from "../evaluation/json.ts";
import type { Goal } from "../evaluation/objectives.ts";
import type { Ranking } from "../evaluation/ranking.ts";
import type { Metrics } from "../evaluator.ts";
import { candidateOf, type Point } from "../run/trial.ts";
import { unpackData } from "./plain-data.ts";
import { restoreRanking } from "./stored-ranking.ts";
import { hasRevision } from "./take-snapshot.ts";

/** A leader of a noisy run, as states kept it before `found` had `leaders`. */
interface Contender extends Point {
  /** The scores in its means, which revision 1 called retrials. With none, it has its first. */
  readonly reevaluations?: number;
  readonly retrials?: number;
  readonly meanCost: number;
  readonly meanViolation: number;
  readonly squares: number;
  readonly metrics?: Metrics;
}

function contendersOf({ algorithm, state }: Snapshot["search"]): Contender[] {
  // The key of such a run ends in its `noisy` and its revision.
  if (!/,true,[12]\]$/.test(algorithm)) return [];
  const unpacked = Object(unpackData(state));
  return (hasRevision(algorithm, 1) ? unpacked.state : unpacked).contenders;
}

/** What a snapshot found, with the leaders and the tallies of a noisy run of release 1 or 2. */
function withContenders({ found, search, space, direction }: Snapshot): Found {
  const contenders = found.leaders ? [] : contendersOf(search);
  if (contenders.length === 0) return found;
  const codec: Codec<unknown> = createCodec(space);
  const bestKey = candidateKey(found.best);
  const entries = contenders.map((each) => {
    const { meanCost, meanViolation: violation, squares, metrics } = each;
    const candidate = candidateOf(codec, each);
    const key = candidateKey(candidate);
    const number = (key === bestKey && found.history.at(-1)?.evaluations) || 0;
    const repeats = each.reevaluations || each.retrials || 1;
    const value = direction === "maximize" ? -meanCost : meanCost;
    return {
      leader: { number, candidate, value, violation, metrics, repeats },
      tally: [
        key,
        number,
        [meanCost],
        violation,
        repeats,
        0,
        0,
        Number.isFinite(squares) ? squares : 0,
      ],
      variance: squares / (repeats - 1),
      behind: Number(key !== bestKey),
    };
  });
  entries.sort((a, b) => a.behind - b.behind);
  // Two values with this gap have the same variance.
  const gaps = entries.flatMap(({ variance }) =>
    variance < Number.POSITIVE_INFINITY ? [[Math.sqrt(2 * variance)]] : [],
  );
  return {
    ...found,
    leaders: entries.map(({ leader }) => toJson(leader)),
    evidence: toJson({
      noisy: true,
      gaps: gaps.slice(0, 8),
      tallies: entries.map(({ tally }) => tally),
    }),
  };
}

/** The ranking as it stood at the snapshot of any release. Unless `goal` says, it is noisy if it was. */
export function savedRanking(goal: Goal, saved: SavedRun): Ranking {
  const found = withContenders(saved.snapshot);
  const { sign, objectives, instanceCount, noisy = Object(found.evidence).noisy } = goal;
  const ranking = restoreRanking({ sign, objectives, instanceCount, noisy }, found);
  if (found.leaders || !found.front) return ranking;
  // Release 2 forgot what it thinned out of a front, and later took in what that dominates.
  const counted = countedIn(found);
  for (const each of saved.evaluations ?? []) if (counted(each.number)) ranking.reconsider(each);
  return ranking;
}
