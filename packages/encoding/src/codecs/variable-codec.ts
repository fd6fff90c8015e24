import type { Field, Genome } from "../field.ts";
import type { Group } from "../group.ts";
import { show } from "../show.ts";

/** What the variables of a space note about their genes. `cardinalities` starts as all 2. */
export interface Description {
  readonly cardinalities: Uint32Array;
  readonly fields: Field[];
  readonly groups: Group[];
}

/** Reads and writes one variable at any offset of a genome. */
export interface VariableCodec {
  readonly width: number;
  /** The number of distinct values, exact below 2^53. */
  readonly size: number;
  decode(genome: Genome, offset: number): unknown;
  encode(value: unknown, genome: Genome, offset: number, place: string): void;
  /**
   * `decoded` with each real and share as it is in `given`, which encodes to the same genes: a new
   * value if any differs, else `decoded` itself. Absent where the variable holds neither.
   */
  exact?(decoded: unknown, given: unknown): unknown;
  /** Rewrites the genes as `encode` spells their value. Absent where each value has one spelling. */
  canonicalize?(genome: Genome, offset: number): void;
  /** Spells value number `index`, from 0 to `size` − 1, as `encode` does. */
  unrank(index: number, genome: Genome, offset: number): void;
  describe(offset: number, description: Description): void;
}

export function refuse(place: string, rule: string, value: unknown): never {
  throw new RangeError(`${place} must be ${rule}, not ${show(value)}`);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function asList(value: unknown, length: number, place: string): ArrayLike<unknown> {
  if (isList(value) && value.length === length) return value;
  return refuse(place, `a list of length ${length}`, value);
}
