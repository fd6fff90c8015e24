/** A candidate as JSON carries it: bits become an array of 0 and 1. */
export function toPlain(candidate: unknown): unknown {
  if (typeof candidate !== "object" || candidate === null) return candidate;
  if (candidate instanceof Uint8Array) {
    const list = new Array<number>(candidate.length);
    for (let i = 0; i < list.length; i++) list[i] = candidate[i];
    return list;
  }
  if (Array.isArray(candidate)) return candidate.map(toPlain);
  return Object.fromEntries(Object.entries(candidate).map(([key, part]) => [key, toPlain(part)]));
}
