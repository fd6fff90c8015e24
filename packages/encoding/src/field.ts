import type { Code } from "./space.ts";

/** A candidate as algorithms see it: gene j holds a value from 0 to its cardinality − 1. */
export type Genome = Uint8Array | Uint16Array;

/** The binary genes that together spell one ordered variable, most significant first. */
export interface Field {
  readonly offset: number;
  readonly width: number;
  /** How many values the variable has. The 2^width codes are spread evenly over them. */
  readonly levels: number;
  readonly code: Code;
  /**
   * Present for an int on a log scale, which has only this many values. Its levels are even in the
   * logarithm, so several spell one value; a canonical genome holds the middle one.
   */
  readonly values?: number;
}

const POWERS = Float64Array.from({ length: 54 }, (_, exponent) => 2 ** exponent);

/** The position, from 0 to `levels` − 1, of the value that `field` holds. Every code has one. */
export function readLevel(genome: ArrayLike<number>, field: Field): number {
  const { offset, width } = field;
  const carry = field.code === "gray" ? 1 : 0;
  let whole = 0;
  let bit = 0;
  for (let j = offset; j < offset + width; j++) {
    bit = (bit & carry) ^ genome[j];
    whole = 2 * whole + bit;
  }
  return Math.floor(whole * (field.levels / POWERS[width]));
}

/** The bits that are spelt at a time. A Gray code needs the one above them too. */
const WORD = 30;

/** Spells `level`, from 0 to `levels` − 1, into `field`. */
export function writeLevel(genome: Genome, field: Field, level: number): void {
  const { offset, width } = field;
  const ratio = field.levels / POWERS[width];
  let whole = Math.floor(level / ratio);
  while (Math.floor(whole * ratio) < level) whole++;
  const carry = field.code === "gray" ? 1 : 0;
  // Shifts are far quicker than division, but reach only 32 bits.
  for (let end = offset + width; end > offset; end -= WORD) {
    const word = whole >>> 0;
    const code = word ^ (carry * (word >>> 1));
    for (let k = Math.min(WORD, end - offset) - 1; k >= 0; k--)
      genome[end - 1 - k] = (code >>> k) & 1;
    whole = Math.floor(whole / POWERS[WORD]);
  }
}
