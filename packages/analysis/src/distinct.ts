import {
  createRanking,
  type Evaluation,
  type RankedCandidate,
  type RankingOptions,
} from "@pdt-opt/core";

/** JSON, with bits as a list however they were given. */
export function spellCandidate(candidate: unknown): string {
  return JSON.stringify(candidate, (_, part) =>
    part instanceof Uint8Array ? Array.from(part) : part,
  );
}

/**
 * Each candidate that finished in `sample` or is `ranked`, by its spelling. A ranked one has the means
 * of all its evaluations, and any other those of the sampled ones. Means over different instances
 * cannot be compared, so there only the ranked count.
 */
export function distinctCandidates(
  options: RankingOptions,
  sample: readonly Evaluation<unknown>[],
  ranked: readonly RankedCandidate[],
): Map<string, RankedCandidate> {
  const groups = new Map<string, Evaluation<unknown>[]>();
  for (const evaluation of sample) {
    if (evaluation.instance !== undefined) continue;
    const key = spellCandidate(evaluation.candidate);
    const group = groups.get(key);
    if (group) group.push(evaluation);
    else groups.set(key, [evaluation]);
  }
  const distinct = new Map<string, RankedCandidate>();
  for (const [key, group] of groups) {
    const ranking = createRanking(options);
    for (const evaluation of group) ranking.add(evaluation, "");
    for (const each of ranking.leaders()) distinct.set(key, each);
  }
  for (const each of ranked) {
    const key = spellCandidate(each.candidate);
    distinct.set(key, { ...distinct.get(key), ...each });
  }
  return distinct;
}
