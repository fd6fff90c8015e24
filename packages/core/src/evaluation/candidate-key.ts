const float = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(float.buffer);

/** What marks each type, so that `1`, `"1"` and `[1]` differ. */
const [TEXT, LIST, BITS, RECORD, CONSTANT] = [
  0x10 << 24,
  0x20 << 24,
  0x30 << 24,
  0x40 << 24,
  0x50 << 24,
];

/** The two words of the hash under way. */
const hash = /* @__PURE__ */ new Int32Array(2);

function mix(word: number): void {
  let a = Math.imul(hash[0] ^ word, 0x9e3779b1);
  a ^= a >>> 15;
  const b = Math.imul(hash[1] + a, 0x85ebca6b);
  hash[1] = b ^ (b >>> 13);
  hash[0] = a + (hash[1] << 7);
}

function mixBits(bits: ArrayLike<number>): void {
  const { length } = bits;
  mix(BITS + length);
  for (let from = 0; from < length; from += 32) {
    let word = 0;
    for (let i = Math.min(length, from + 32) - 1; i >= from; i--) word = (word << 1) | bits[i];
    mix(word);
  }
}

function walk(part: unknown): void {
  if (typeof part === "number") {
    float[0] = part + 0;
    mix(words[0]);
    mix(words[1]);
  } else if (typeof part === "string") {
    mix(TEXT + part.length);
    for (let i = 0; i < part.length; i++) mix(part.charCodeAt(i));
  } else if (part instanceof Uint8Array) {
    mixBits(part);
  } else if (Array.isArray(part) && part.every((each) => each === 0 || each === 1)) {
    mixBits(Uint8Array.from(part));
  } else if (Array.isArray(part)) {
    mix(LIST + part.length);
    for (const each of part) walk(each);
  } else if (typeof part === "object" && part !== null) {
    const names = Object.keys(part).sort();
    mix(RECORD + names.length);
    for (const name of names) {
      walk(name);
      walk((part as Record<string, unknown>)[name]);
    }
  } else {
    mix(CONSTANT + (part === null ? 2 : Number(part)));
  }
}

/**
 * A 53-bit hash of JSON data. Bits hash as their array of 0 and 1 does, and the order of a record's
 * fields does not matter. Snapshots hold these keys, so they must never change.
 */
export function candidateKey(candidate: unknown): number {
  hash[0] = 0x243f6a88;
  hash[1] = 0x13198a2e;
  walk(candidate);
  return (hash[0] >> 11) * 2 ** 32 + (hash[1] >>> 0);
}
