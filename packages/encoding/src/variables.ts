import { built, isRecord } from "./check-fields.ts";
import { checkSpace } from "./parse-space.ts";
import { show } from "./show.ts";
import type {
  ArrayVariable,
  BitsVariable,
  BoolVariable,
  ChoiceOptions,
  ChoiceVariable,
  IntOptions,
  IntVariable,
  Json,
  PermutationVariable,
  RealOptions,
  RealVariable,
  RecordSpace,
  SharesVariable,
  Space,
  SubsetOptions,
  SubsetVariable,
  VariantVariable,
} from "./space.ts";

const OPTIONS: Record<string, readonly string[] | undefined> = {
  choice: ["ordered"],
  int: ["step", "log"],
  real: ["bits", "code", "log", "step"],
  subset: ["size", "min", "max"],
};

/** Whether a builder serves as the callback of `map` or `Array.from`, which add an index. */
function isCallback([item, index, list]: readonly unknown[]): boolean {
  if (typeof index !== "number") return false;
  return Array.isArray(list) ? list[index] === item : item === undefined;
}

/** The variable of a call whose first `count` arguments are in `fields`, and whose next is options. */
function build<V>(
  fields: { type: string; [field: string]: unknown },
  call: string,
  args: readonly unknown[],
  count: number,
): V {
  const known = OPTIONS[fields.type] ?? [];
  const takes = known.length > 0 ? `its options are ${known.join(", ")}` : "it takes no options";
  const [options, ...surplus] = count < 2 && isCallback(args) ? [] : args.slice(count);
  const stray = isRecord(options ?? {}) ? surplus.find((each) => each !== undefined) : options;
  if (stray !== undefined) {
    const form = known.length > 0 ? ", in one record" : "";
    throw new TypeError(`${call}: unexpected argument ${show(stray)}; ${takes}${form}`);
  }
  const unknown = Object.keys(options ?? {}).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${call}: unknown field ${show(unknown)}; ${takes}`);
  }
  const variable = { ...fields, ...(options as object) };
  checkSpace(variable, call);
  built.add(variable);
  return variable as V;
}

function itemsOf(items: unknown): { length: unknown } | { values: unknown } {
  return typeof items === "number" ? { length: items } : { values: items };
}

/** True or false. */
export function bool(): BoolVariable;
export function bool(...args: unknown[]): BoolVariable {
  return build({ type: "bool" }, "bool()", args, 0);
}

/** One of `values`, which are distinct and plain data. */
export function choice<const Value extends Json>(
  values: readonly Value[],
  options: ChoiceOptions | undefined,
): ChoiceVariable<Value>;
/** One of `values`, which are distinct, unordered and plain data. */
export function choice<const Value extends Json>(values: readonly Value[]): ChoiceVariable<Value>;
export function choice(...args: unknown[]): ChoiceVariable {
  return build({ type: "choice", values: args[0] }, `choice(${show(args[0])})`, args, 1);
}

/** A whole number from `min` to `max`, both included. */
export function int(min: number, max: number, options?: IntOptions): IntVariable;
export function int(...args: unknown[]): IntVariable {
  const [min, max] = args;
  return build({ type: "int", min, max }, `int(${show(min)}, ${show(max)})`, args, 2);
}

/** A point of an even grid from `min` to `max`, both included. */
export function real(min: number, max: number, options?: RealOptions): RealVariable;
export function real(...args: unknown[]): RealVariable {
  const [min, max] = args;
  return build({ type: "real", min, max }, `real(${show(min)}, ${show(max)})`, args, 2);
}

/** `length` zeros and ones, in a `Uint8Array` that is valid until the objective settles. */
export function bits(length: number): BitsVariable;
export function bits(...args: unknown[]): BitsVariable {
  return build({ type: "bits", length: args[0] }, `bits(${show(args[0])})`, args, 1);
}

/** `length` variables, or records of them, like `of`. */
export function array<Of extends Space>(of: Of, length: number): ArrayVariable<Of>;
export function array(...args: unknown[]): ArrayVariable {
  const [of, length] = args;
  return build({ type: "array", of, length }, `array(…, ${show(length)})`, args, 2);
}

/** One of `kinds`, as `{ kind, ...its variables }`. The variables of the others do not exist. */
export function variant<Kinds extends { readonly [kind: string]: RecordSpace }>(
  kinds: Kinds,
): VariantVariable<Kinds>;
export function variant(...args: unknown[]): VariantVariable {
  return build({ type: "variant", of: args[0] }, "variant(…)", args, 1);
}

/** Each of 0 to `length` − 1 once, in some order. */
export function permutation(length: number): PermutationVariable & { readonly length: number };
/** Each of `values`, which are distinct and plain data, once, in some order. */
export function permutation<const Value extends Json>(
  values: readonly Value[],
): PermutationVariable<Value> & { readonly values: readonly Value[] };
export function permutation(...args: unknown[]): PermutationVariable {
  const call = `permutation(${show(args[0])})`;
  return build({ type: "permutation", ...itemsOf(args[0]) }, call, args, 1);
}

/** Some of 0 to `length` − 1, in rising order. */
export function subset(
  length: number,
  options?: SubsetOptions,
): SubsetVariable & { readonly length: number };
/** Some of `values`, which are distinct and plain data, in their declared order. */
export function subset<const Value extends Json>(
  values: readonly Value[],
  options?: SubsetOptions,
): SubsetVariable<Value> & { readonly values: readonly Value[] };
export function subset(...args: unknown[]): SubsetVariable {
  return build({ type: "subset", ...itemsOf(args[0]) }, `subset(${show(args[0])})`, args, 1);
}

/** `length` numbers, none below 0, whose sum is 1. */
export function shares(length: number): SharesVariable;
export function shares(...args: unknown[]): SharesVariable {
  return build({ type: "shares", length: args[0] }, `shares(${show(args[0])})`, args, 1);
}
