import { binomial } from "../binomial.ts";
import { type Genome, readLevel, writeLevel } from "../field.ts";
import { widthOf } from "../scale.ts";
import { asList, refuse, type VariableCodec } from "./variable-codec.ts";

/** Shares are whole millionths, so that 0.1 and 0.25 lie on their grid. */
const TOTAL = 1_000_000;

/** How far from 1 the sum of given shares may be: to stand as they are, and to be scaled to it. */
const [EXACT_SUM, NEAR_SUM] = [1e-12, 1e-9];

function sumOf(weights: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i];
  return sum;
}

/** Scales `weights` to whole numbers that sum to `TOTAL`. Rounding the running sum keeps each 0. */
function apportion(weights: Float64Array): Float64Array {
  if (sumOf(weights) === 0) weights.fill(1);
  const scale = TOTAL / sumOf(weights);
  let sum = 0;
  let given = 0;
  for (let i = 0; i < weights.length; i++) {
    sum += weights[i];
    weights[i] = Math.round(sum * scale) - given;
    given += weights[i];
  }
  return weights;
}

export function sharesCodec(length: number): VariableCodec {
  // A lone share is always 1, and needs no gene.
  const levels = length === 1 ? 1 : TOTAL + 1;
  const field = { offset: 0, width: widthOf(levels), levels, code: "gray" as const };
  const width = length * field.width;
  const units = new Float64Array(length);
  function read(genome: Genome, offset: number): Float64Array {
    for (let i = 0; i < length; i++) {
      field.offset = offset + i * field.width;
      units[i] = readLevel(genome, field);
    }
    return apportion(units);
  }
  function write(whole: Float64Array, genome: Genome, offset: number): void {
    for (let i = 0; i < length; i++) {
      field.offset = offset + i * field.width;
      writeLevel(genome, field, whole[i]);
    }
  }
  return {
    width,
    size: binomial(TOTAL + length - 1, length - 1),
    decode(genome, offset) {
      const shares: number[] = [];
      for (const whole of read(genome, offset)) shares.push(whole / TOTAL);
      return shares;
    },
    encode(value, genome, offset, place) {
      const list = asList(value, length, place);
      for (let i = 0; i < length; i++) {
        const share = list[i];
        if (typeof share !== "number" || !(share >= 0 && share <= 1 + NEAR_SUM)) {
          refuse(`${place}[${i}]`, "a number from 0 to 1", share);
        }
        units[i] = share;
      }
      const sum = sumOf(units);
      if (Math.abs(sum - 1) > NEAR_SUM) throw new RangeError(`${place} must sum to 1, not ${sum}`);
      write(apportion(units), genome, offset);
    },
    exact(decoded, given) {
      const sum = sumOf(given as number[]);
      const divisor = Math.abs(sum - 1) > EXACT_SUM ? sum : 1;
      const shares = Array.from(given as number[], (share) => share / divisor);
      return shares.some((share, i) => share !== (decoded as number[])[i]) ? shares : decoded;
    },
    canonicalize: (genome, offset) => write(read(genome, offset), genome, offset),
    unrank(index, genome, offset) {
      let rest = index;
      let left = TOTAL;
      for (let i = 0; i < length - 1; i++) {
        // The `later` shares after this one can split m units in C(m + later − 1, m) ways.
        const later = length - 1 - i;
        const ways = (): number => binomial(left - units[i] + later - 1, later - 1);
        for (units[i] = later === 1 ? rest : 0; later > 1 && rest >= ways(); units[i]++) {
          rest -= ways();
        }
        left -= units[i];
      }
      units[length - 1] = left;
      write(units, genome, offset);
    },
    describe(offset, { fields, groups }) {
      if (width === 0) return;
      const own = Array.from({ length }, (_, i) => ({
        ...field,
        offset: offset + i * field.width,
      }));
      for (const each of own) fields.push(each);
      groups.push({ type: "shares", offset, width, fields: own, total: TOTAL });
    },
  };
}
