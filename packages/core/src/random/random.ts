import { exponential } from "./exponential.ts";

/** A seeded source of random numbers (sfc32, by Chris Doty-Humphrey). */
export class Random {
  /** All that the generator remembers: copy it out and back in to go on from the same place. */
  readonly state: Int32Array = new Int32Array(4);

  /** `seed` is any safe integer. */
  constructor(seed: number) {
    if (!Number.isSafeInteger(seed)) {
      throw new RangeError(`seed must be a whole number, not ${String(seed)}`);
    }
    this.state.set([0x9e3779b9, seed, Math.floor(seed / 2 ** 32), 1]);
    for (let round = 0; round < 16; round++) this.int32();
  }

  /** 32 random bits, as a signed integer. */
  int32(): number {
    const state = this.state;
    const b = state[1];
    const c = state[2];
    const count = state[3];
    const output = (((state[0] + b) | 0) + count) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = (c + (c << 3)) | 0;
    state[2] = (((c << 21) | (c >>> 11)) + output) | 0;
    state[3] = (count + 1) | 0;
    return output;
  }

  /** A number from 0 (included) to 1 (excluded), in steps of 2⁻³². */
  float(): number {
    return (this.int32() >>> 0) * 2 ** -32;
  }

  /** A whole number from 0 (included) to `count` (excluded), for `count` up to 2⁵³. */
  below(count: number): number {
    // One draw favours no value by more than count / 2³².
    if (count <= 65_536) return (this.float() * count) | 0;
    return Math.floor((this.float() + (this.int32() >>> 11) * 2 ** -53) * count);
  }

  /** Puts `list` in a random order, in place, and returns it (Fisher–Yates). */
  shuffle<T>(list: T[]): T[] {
    for (let i = list.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [list[i], list[j]] = [list[j], list[i]];
    }
    return list;
  }

  /** A draw from the exponential distribution with mean 1. */
  exponential(): number {
    return exponential(this.int32());
  }

  /** A draw from the standard normal distribution. */
  normal(): number {
    return Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.float());
  }
}
