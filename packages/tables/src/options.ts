import { quote } from "./wording.ts";

/** Throws on an option that is not among `known`, or whose value is not among those listed there. */
export function checkOptions(options: object, known: Record<string, unknown[] | null>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(known, name)) {
      throw new TypeError(`unknown option ${quote(name)}: use ${Object.keys(known).join(", ")}`);
    }
    if (value !== undefined && known[name]?.includes(value) === false) {
      const choices = known[name].map((choice) => JSON.stringify(choice)).join(" or ");
      throw new RangeError(`the ${name} option must be ${choices}, not ${JSON.stringify(value)}`);
    }
  }
}

/** Throws if one of the options `names` is given, since they mean nothing for this `kind` of file. */
export function refuseOptions<T extends object>(
  options: T,
  names: (keyof T & string)[],
  kind: string,
): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new RangeError(`the ${given} option does not apply to ${kind}`);
}
