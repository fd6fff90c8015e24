/** How a whole number is spelt in bits. In Gray code, neighbours differ in one bit. */
export type Code = "gray" | "binary";

/** Data that JSON can spell. */
export type Json =
  string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** A variable that is true or false. */
export interface BoolVariable {
  readonly type: "bool";
}

/** How the values of a choice relate. */
export interface ChoiceOptions {
  /** Neighbours in the list are taken to be alike. */
  readonly ordered?: boolean;
}

/** A variable that takes one of a list of values. */
export interface ChoiceVariable<Value = Json> extends ChoiceOptions {
  readonly type: "choice";
  readonly values: readonly Value[];
}

/** The scale of an int: at most one of these. */
export interface IntOptions {
  /** The values are min + k·step, up to `max`. */
  readonly step?: number;
  /** Every whole number can be reached, but the search goes by ratios. Needs `min` ≥ 1. */
  readonly log?: boolean;
}

/** A whole number from `min` to `max`, both included. */
export interface IntVariable extends IntOptions {
  readonly type: "int";
  readonly min: number;
  readonly max: number;
}

/** The grid that a real variable lies on. */
export interface RealOptions {
  /** The grid has 2^bits points. From 1 to 48; default 20. */
  readonly bits?: number;
  /** Default "gray". */
  readonly code?: Code;
  /** Space the points evenly in the logarithm. Needs `min` > 0. */
  readonly log?: boolean;
  /** The points are min + k·step, up to `max`, in place of those of `bits` and `log`. */
  readonly step?: number;
}

/** A point of a grid from `min` to `max`, both included. */
export interface RealVariable extends RealOptions {
  readonly type: "real";
  readonly min: number;
  readonly max: number;
}

/** A string of zeros and ones. */
export interface BitsVariable {
  readonly type: "bits";
  readonly length: number;
}

/** A list of variables of one kind. */
export interface ArrayVariable<Of = Variable> {
  readonly type: "array";
  readonly of: Of;
  readonly length: number;
}

/** What an order or a subset is made of: the numbers 0 to `length` − 1, or `values`. */
export type Items<Value> =
  | { readonly length: number; readonly values?: undefined }
  | { readonly values: readonly Value[]; readonly length?: undefined };

/** Every item once, in some order. */
export type PermutationVariable<Value = Json> = { readonly type: "permutation" } & Items<Value>;

/** How many items a subset holds: exactly `size`, or from `min` (default 0) to `max` (default all). */
export interface SubsetOptions {
  readonly size?: number;
  readonly min?: number;
  readonly max?: number;
}

/** Some of the items, in their declared order. */
export type SubsetVariable<Value = Json> = { readonly type: "subset" } & Items<Value> &
  SubsetOptions;

/** Numbers from 0 to 1 whose sum is 1. */
export interface SharesVariable {
  readonly type: "shares";
  readonly length: number;
}

/** Named spaces. */
export interface RecordSpace {
  readonly [name: string]: Space;
}

/** One of several kinds, each with variables of its own. */
export interface VariantVariable<Kinds = { readonly [kind: string]: RecordSpace }> {
  readonly type: "variant";
  readonly of: Kinds;
}

/** A variable whose parts are free of each other. `Space` has the other kinds as well. */
export type Variable =
  | BoolVariable
  | ChoiceVariable
  | IntVariable
  | RealVariable
  | BitsVariable
  | { readonly type: "array"; readonly of: Variable; readonly length: number };

/** A variable of any kind. */
export type AnyVariable =
  | BoolVariable
  | ChoiceVariable
  | IntVariable
  | RealVariable
  | BitsVariable
  | PermutationVariable
  | SubsetVariable
  | SharesVariable
  | { readonly type: "array"; readonly of: Space; readonly length: number }
  | { readonly type: "variant"; readonly of: { readonly [kind: string]: RecordSpace } };

/** One variable, or a record of named spaces. Plain data. */
export type Space = AnyVariable | RecordSpace;

type Item<S> = S extends { readonly values: readonly (infer Value)[] } ? Value : never;

type KindCandidate<Kind, Variables> = {
  -readonly [Name in "kind" | keyof Variables]: Name extends keyof Variables
    ? Candidate<Variables[Name]>
    : Kind extends number
      ? `${Kind}`
      : Kind;
} & {};

/** What an objective receives for the space `S`; `unknown` for a space known only at run time. */
export type Candidate<S> = Variable extends S
  ? unknown
  : S extends BoolVariable
    ? boolean
    : S extends ChoiceVariable<infer Value>
      ? Value
      : S extends IntVariable | RealVariable
        ? number
        : S extends BitsVariable
          ? Uint8Array
          : S extends ArrayVariable<infer Of>
            ? Candidate<Of>[]
            : S extends { readonly type: "permutation" | "subset" | "shares" }
              ? S extends { readonly length: number }
                ? number[]
                : Item<S>[]
              : S extends VariantVariable<infer Kinds>
                ? { [Kind in keyof Kinds]: KindCandidate<Kind, Kinds[Kind]> }[keyof Kinds]
                : { -readonly [Name in keyof S]: Candidate<S[Name]> };

/** A record may have a variable called "type", but a variable is never a string. */
export function isVariable(space: Space): space is AnyVariable {
  return typeof space.type === "string";
}
