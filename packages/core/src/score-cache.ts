import type { Genome, Layout, Structure } from "@pdt-opt/encoding";
import { copyGenome } from "./copy-genome.ts";
import { createWordView, type WordView } from "./word-view.ts";

/** Scores by a 63-bit hash of the genome, in an open table that grows to 4 MB and then forgets. */
export interface ScoreCache {
  /** Two words a slot. The first is odd, or 0 in an empty slot. */
  keys: Int32Array;
  scores: Float64Array;
  count: number;
  /** The hash of the genome last looked up. */
  readonly key: Int32Array;
  readonly copy: WordView;
  /** Whether every gene is a bit, so that eight words can be hashed as one. */
  readonly packs: boolean;
}

const MAX_SLOTS = 2 ** 18;
const GROWTH = 4;
const MAX_PROBES = 48;

/** The scores that a cache holds before it begins to forget. */
export const CACHE_CAPACITY = 0.75 * MAX_SLOTS;

export function createScoreCache(layout: Layout): ScoreCache {
  return {
    keys: new Int32Array(2 * 1024),
    scores: new Float64Array(1024),
    count: 0,
    key: new Int32Array(2),
    copy: createWordView(layout),
    packs: layout.cardinalities.every((cardinality) => cardinality <= 2),
  };
}

/**
 * Sets `cache.key` from `genome`, for `recall` and `remember`. With the layout's `structure`, genomes
 * that spell one candidate, such as those that differ only in inactive genes, get one key.
 */
export function hashGenome(cache: ScoreCache, genome: Genome, structure?: Structure): void {
  const { genes, words } = cache.copy;
  copyGenome(genes, genome);
  structure?.canonicalize(genes);
  hashWords(cache, words);
}

/** The same for the `words` of a view whose genes are canonical. */
export function hashWords({ packs, key }: ScoreCache, words: Int32Array): void {
  let a = 0x243f6a88;
  let b = 0x13198a2e;
  for (let i = 0; i < words.length; i += packs ? 8 : 1) {
    let word = words[i];
    if (packs) {
      word |= (words[i + 1] << 1) | (words[i + 2] << 2) | (words[i + 3] << 3) | (words[i + 4] << 4);
      word |= (words[i + 5] << 5) | (words[i + 6] << 6) | (words[i + 7] << 7);
    }
    // For a given word, each step is a bijection of (a, b): no difference is ever forgotten.
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + a, 0x85ebca6b);
    b ^= b >>> 13;
    a = (a + (b << 7)) | 0;
  }
  key[0] = a | 1;
  key[1] = b;
}

/** Mixes `text` into the key of the genome last hashed. */
export function hashText({ key }: ScoreCache, text: string): void {
  let [a, b] = key;
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + a, 0x85ebca6b);
    b ^= b >>> 13;
  }
  key[0] = a | 1;
  key[1] = b;
}

/** The slot that holds the key, or an empty one for it, or −1. */
function findSlot(keys: Int32Array, first: number, second: number): number {
  const mask = (keys.length >> 1) - 1;
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const slot = (second + ((probe * (probe + 1)) >> 1)) & mask;
    const held = keys[2 * slot];
    if (held === 0 || (held === first && keys[2 * slot + 1] === second)) return slot;
  }
  return -1;
}

/** 53 bits of the hash of the genome last hashed, as one number. */
export function keyOf({ key }: ScoreCache): number {
  return (key[0] >> 11) * 2 ** 32 + (key[1] >>> 0);
}

/** The score of the genome last hashed, if it is remembered. */
export function recall({ keys, scores, key }: ScoreCache): number | undefined {
  const slot = findSlot(keys, key[0], key[1]);
  return slot < 0 || keys[2 * slot] === 0 ? undefined : scores[slot];
}

function store(cache: ScoreCache, first: number, second: number, score: number): void {
  const { keys, scores } = cache;
  let slot = findSlot(keys, first, second);
  if (slot < 0 || keys[2 * slot] === 0) {
    // Past three quarters, a newcomer takes its home slot, and whoever was there is forgotten.
    if (slot < 0 || cache.count >= CACHE_CAPACITY) slot = second & (scores.length - 1);
    if (keys[2 * slot] === 0) cache.count++;
  }
  keys[2 * slot] = first;
  keys[2 * slot + 1] = second;
  scores[slot] = score;
}

/** Keeps the score of the genome last hashed. */
export function remember(cache: ScoreCache, score: number): void {
  const { keys, scores, key } = cache;
  if (cache.count >= 0.625 * scores.length && scores.length < MAX_SLOTS) {
    cache.keys = new Int32Array(GROWTH * keys.length);
    cache.scores = new Float64Array(GROWTH * scores.length);
    cache.count = 0;
    for (let slot = 0; slot < scores.length; slot++) {
      if (keys[2 * slot] !== 0) store(cache, keys[2 * slot], keys[2 * slot + 1], scores[slot]);
    }
  }
  store(cache, key[0], key[1], score);
}
