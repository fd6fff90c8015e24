import type { AnyVariable, Space } from "@pdt-opt/core";

/** The numbers that a feature ranges over. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly log?: boolean;
  /** The distance between its values, unless they are as good as continuous. */
  readonly step?: number;
  /** Whether the user chose `min` and `max`, and so could widen them. */
  readonly declared?: boolean;
}

/** One number that describes a candidate: a variable, or a part of an order, a subset or shares. */
export interface Feature extends Range {
  readonly name: string;
  /** The variable that it belongs to. Kinds of a variant may have variables of one name. */
  readonly variable: string;
  /** For a choice, the names of its values. The feature is then an index into them. */
  readonly labels?: readonly string[];
  /** Whether its values have no order. */
  readonly nominal?: boolean;
  /** For the kind of a variant: how many of the features after it belong to its kinds. */
  readonly nested?: number;
  /** NaN in a candidate that lacks it. */
  read(candidate: unknown): number;
}

/** Gives undefined for a part that the candidate lacks. */
type Reader = (candidate: unknown) => unknown;

type Description = Omit<Feature, "name" | "variable" | "read">;

/** What a space of one variable is called, as in evaluations.csv. */
const WHOLE = "candidate";

const spell = (value: unknown): string =>
  typeof value === "string" ? value : JSON.stringify(value);

function levels(labels: readonly string[], nominal: boolean): Description {
  return { min: 0, max: labels.length - 1, step: 1, labels, nominal };
}

const TRUTH = /* @__PURE__ */ levels(["false", "true"], true);
const BIT = /* @__PURE__ */ levels(["0", "1"], true);
const MEMBERSHIP = /* @__PURE__ */ levels(["out", "in"], true);

/** The place of `item` in `list`, where objects are compared by what they hold. */
function placeIn(list: readonly unknown[], item: unknown): number {
  if (typeof item !== "object" || item === null) return list.indexOf(item);
  const text = JSON.stringify(item);
  return list.findIndex((each) => typeof each === "object" && JSON.stringify(each) === text);
}

function inside(read: Reader, key: string | number): Reader {
  return (candidate) => (read(candidate) as Record<string, unknown> | undefined)?.[key];
}

function collect(space: Space, path: string, read: Reader, into: Feature[]): void {
  const child = (key: string): string => (path ? `${path}.${key}` : key);
  const variable = path || WHOLE;
  function add(name: string, description: Description, measure: (value: never) => number): void {
    into.push({
      ...description,
      name,
      variable,
      read(candidate) {
        const value = read(candidate);
        return value === undefined ? Number.NaN : measure(value as never);
      },
    });
  }
  if (typeof space.type !== "string") {
    for (const [key, part] of Object.entries(space)) {
      collect(part, child(key), inside(read, key), into);
    }
    return;
  }
  const declared = space as AnyVariable;
  switch (declared.type) {
    case "bool":
      add(variable, TRUTH, Number);
      break;
    case "choice":
      add(variable, levels(declared.values.map(spell), !declared.ordered), (value) =>
        placeIn(declared.values, value),
      );
      break;
    case "int":
    case "real": {
      const { type, min, max, log, step = type === "int" ? 1 : undefined } = declared;
      add(variable, { min, max, log, step, declared: true }, Number);
      break;
    }
    case "bits":
      for (let i = 0; i < declared.length; i++) {
        const [name, bit] = [`${variable}[${i}]`, inside(read, i)];
        into.push({ ...BIT, name, variable: name, read: (candidate) => Number(bit(candidate)) });
      }
      break;
    case "array":
      for (let i = 0; i < declared.length; i++) {
        collect(declared.of, `${variable}[${i}]`, inside(read, i), into);
      }
      break;
    case "shares":
      for (let i = 0; i < declared.length; i++) {
        add(`${variable}[${i}]`, { min: 0, max: 1 }, (shares) => shares[i]);
      }
      break;
    case "permutation":
    case "subset": {
      const items = declared.values ?? Array.from({ length: declared.length }, (_, i) => i);
      const places = { min: 1, max: items.length, step: 1 };
      for (const item of items) {
        const name = path ? `${spell(item)} in ${path}` : spell(item);
        if (declared.type === "permutation") {
          add(`place of ${name}`, places, (order) => placeIn(order, item) + 1);
        } else {
          add(path ? name : `item ${name}`, MEMBERSHIP, (some) => Number(placeIn(some, item) >= 0));
        }
      }
      break;
    }
    case "variant": {
      const [at, kindOf] = [into.length, inside(read, "kind")];
      collect({ type: "choice", values: Object.keys(declared.of) }, child("kind"), kindOf, into);
      for (const [kind, record] of Object.entries(declared.of)) {
        collect(record, path, (each) => (kindOf(each) === kind ? read(each) : undefined), into);
      }
      into[at] = { ...into[at], nested: into.length - at - 1 };
    }
  }
}

/**
 * The features of `space`. Each element of an array or of bits is a variable. An order,
 * a subset or a set of shares is one variable, unless the space has no other to compare it with.
 */
export function featuresOf(space: Space): Feature[] {
  const features: Feature[] = [];
  collect(space, "", (candidate) => candidate, features);
  const alone = features.every(({ variable }) => variable === features[0].variable);
  return alone ? features.map((each) => ({ ...each, variable: each.name })) : features;
}

/** Where `value` lies in `range`, from 0 to 1, on the range's own scale. */
export function unitOf({ min, max, log }: Range, value: number): number {
  if (min === max) return value * 0;
  return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}
