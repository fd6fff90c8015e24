const float = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(float.buffer);

/** What marks each type, so that `1`, `"1"` and `[1]` differ. */
const [TEXT, LIST, RECORD, CONSTANT] = [0x54455854, 0x4c495354, 0x52454344, 0x434f4e53];

/**
 * A 53-bit hash of JSON data. Bits hash as their array of 0 and 1 does, and the order of a record's
 * fields does not matter.
 */
export function candidateKey(candidate: unknown): number {
  let [a, b] = [0x243f6a88, 0x13198a2e];
  function mix(word: number): void {
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + a, 0x85ebca6b);
    b ^= b >>> 13;
    a = (a + (b << 7)) | 0;
  }
  function walk(part: unknown): void {
    if (typeof part === "number") {
      float[0] = part + 0;
      mix(words[0]);
      mix(words[1]);
    } else if (typeof part === "string") {
      mix(TEXT + part.length);
      for (let i = 0; i < part.length; i++) mix(part.charCodeAt(i));
    } else if (Array.isArray(part) || part instanceof Uint8Array) {
      mix(LIST + part.length);
      for (let i = 0; i < part.length; i++) walk(part[i]);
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
  walk(candidate);
  return (a >> 11) * 2 ** 32 + (b >>> 0);
}
