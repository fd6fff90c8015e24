import type { Evaluation } from "@pdt-opt/core";

/** A candidate's first evaluation. If it had several, its value is their mean. */
export interface Distinct extends Evaluation<unknown> {
  /** How many it had, if they did not all agree. */
  readonly repeats?: number;
}

/** JSON, with bits as a list however they were given. */
export function spellCandidate(candidate: unknown): string {
  return JSON.stringify(candidate, (_, part) =>
    part instanceof Uint8Array ? Array.from(part) : part,
  );
}

/** One for each candidate among `evaluations` that did not fail. */
export function distinctCandidates(evaluations: Iterable<Evaluation<unknown>>): Distinct[] {
  const groups = new Map<string, Evaluation<unknown>[]>();
  for (const evaluation of new Set(evaluations)) {
    if (evaluation.error !== undefined || Number.isNaN(evaluation.value)) continue;
    const key = spellCandidate(evaluation.candidate);
    const group = groups.get(key);
    if (group) group.push(evaluation);
    else groups.set(key, [evaluation]);
  }
  return Array.from(groups.values(), (group) => {
    const first = group.reduce((a, b) => (b.number < a.number ? b : a));
    // Named one by one, since a reader of a file may give them as getters.
    const { candidate, metrics } = first;
    const plain = { ...first, candidate, ...(metrics && { metrics }) };
    if (first.values || group.every(({ value }) => value === first.value)) return plain;
    const value = group.reduce((sum, each) => sum + each.value, 0) / group.length;
    return { ...plain, value, repeats: group.length };
  });
}
