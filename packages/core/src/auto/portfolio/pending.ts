import type { Genome } from "@pdt-opt/encoding";

/** A candidate that was handed out, and whose result is not yet in. */
export interface Proposal {
  readonly genome: Genome;
  /** The place of its strategy among the portfolio's members, and that strategy's tag. */
  readonly member: number;
  readonly tag: unknown;
  /** Its key in the score cache. */
  readonly low: number;
  readonly high: number;
  /** The best score when it was proposed. */
  readonly bar: number;
  /** How many were proposed before it. */
  readonly serial: number;
  /** The next in its bucket. */
  next: Proposal | undefined;
}

/** The pending proposals, in a hash table by key. Every operation but `listPending` is O(1). */
export interface Pending {
  buckets: (Proposal | undefined)[];
  count: number;
  /** Proposals so far, and the highest serial number that has come back. */
  asked: number;
  latestTold: number;
  /** Whether any has been looked for by its genome. Batches need no index for that. */
  indexed: boolean;
}

/** A state is plain data, so the index by genome is kept beside it, from the first time it is needed. */
const indexes = new WeakMap<Pending, Map<Genome, Proposal>>();

export function createPending(): Pending {
  return {
    buckets: new Array(32).fill(undefined),
    count: 0,
    asked: 0,
    latestTold: 0,
    indexed: false,
  };
}

/** Oldest first. */
export function listPending({ buckets }: Pending): Proposal[] {
  const all: Proposal[] = [];
  for (const first of buckets) for (let each = first; each; each = each.next) all.push(each);
  return all.sort((a, b) => a.serial - b.serial);
}

function link({ buckets }: Pending, proposal: Proposal): void {
  const bucket = proposal.high & (buckets.length - 1);
  proposal.next = buckets[bucket];
  buckets[bucket] = proposal;
}

export function addPending(pending: Pending, proposal: Proposal): void {
  if (pending.count === pending.buckets.length) {
    const all = listPending(pending);
    pending.buckets = new Array(2 * all.length).fill(undefined);
    for (const each of all) link(pending, each);
  }
  link(pending, proposal);
  pending.count++;
  pending.asked++;
  if (pending.indexed) indexes.get(pending)?.set(proposal.genome, proposal);
}

/** False if it was not pending. */
export function removePending(pending: Pending, proposal: Proposal): boolean {
  const { buckets } = pending;
  const bucket = proposal.high & (buckets.length - 1);
  let before = buckets[bucket];
  if (before === proposal) {
    buckets[bucket] = proposal.next;
  } else {
    while (before && before.next !== proposal) before = before.next;
    if (!before) return false;
    before.next = proposal.next;
  }
  proposal.next = undefined;
  pending.count--;
  if (pending.indexed) indexes.get(pending)?.delete(proposal.genome);
  return true;
}

export function hasKey({ buckets }: Pending, key: Int32Array): boolean {
  let each = buckets[key[1] & (buckets.length - 1)];
  while (each && (each.low !== key[0] || each.high !== key[1])) each = each.next;
  return each !== undefined;
}

/** The proposal that was handed out in this very array, which a repair may since have rewritten. */
export function findPending(pending: Pending, genome: Genome): Proposal | undefined {
  if (!indexes.has(pending)) {
    pending.indexed = true;
    indexes.set(pending, new Map(listPending(pending).map((each) => [each.genome, each])));
  }
  return indexes.get(pending)?.get(genome);
}
