import type { Field, Genome, Group, Layout } from "@pdt-opt/encoding";
import type { Random } from "../../../random/random.ts";
import { randomizeGenome } from "../../../random/random-genome.ts";
import {
  categoryFeature,
  type Feature,
  numberFeature,
  orderFeature,
  sharesFeature,
  subsetFeature,
} from "./features.ts";
import type { Inputs } from "./kernel.ts";
import { TUNED } from "./tuning.ts";

/** What an inactive category holds. An inactive number holds 0, the middle of its range. */
const NO_CATEGORY = -1;

/** A variable's first gene, with the group or field that starts there. */
interface Variable {
  readonly gene: number;
  readonly group?: Exclude<Group, { type: "variant" }>;
  readonly field?: Field;
}

/** A variable is active while the category at `place`, a variant's kind, is `kind`. */
interface Condition {
  readonly place: number;
  readonly kind: number;
}

/** An int, a real or an ordered choice: its place in a point, and its last level. */
export interface Axis {
  readonly place: number;
  readonly top: number;
  readonly condition: Condition | undefined;
}

function variablesOf({ length, cardinalities, fields, structure }: Layout): Variable[] {
  const fieldAt = new Map(fields.map((field) => [field.offset, field]));
  const groupAt = new Map(structure?.groups.map((group) => [group.offset, group]));
  const variables: Variable[] = [];
  for (let gene = 0; gene < length; ) {
    const [group, field] = [groupAt.get(gene), fieldAt.get(gene)];
    const whole = group?.type === "variant" ? undefined : group;
    if (whole) variables.push({ gene, group: whole });
    else if (field && field.levels > 2) variables.push({ gene, field });
    else if (cardinalities[gene] > 1 || group) variables.push({ gene });
    gene += (whole ?? field)?.width ?? 1;
  }
  return variables;
}

function numbersIn({ group, field }: Variable): number {
  if (group?.type === "order") return group.items;
  return group?.type === "shares" ? group.fields.length : Number(field !== undefined);
}

export function isSamePoint(a: Float64Array, b: Float64Array): boolean {
  return a.every((x, j) => x === b[j]);
}

export function holds(condition: Condition | undefined, point: Float64Array): boolean {
  return condition === undefined || point[condition.place] === condition.kind;
}

/** A layout's candidates as points that a model can compare. Candidates that are one have one point. */
export class FeatureSpace {
  readonly inputs: Inputs;
  readonly axes: Axis[] = [];
  /** Those with enough levels to be treated as continuous. */
  readonly fineAxes: Axis[] = [];
  /** Whether several levels of some axis spell one value. */
  readonly #redundant: boolean;
  readonly #layout: Layout;
  readonly #features: Feature[] = [];
  readonly #conditions: (Condition | undefined)[] = [];
  /** Each feature, as many times as it has things to change. */
  readonly #movable: number[] = [];
  readonly #genome: Genome;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#genome = layout.allocate();
    this.#redundant = layout.fields.some(({ values }) => values !== undefined);
    const variables = variablesOf(layout);
    const numeric = variables.reduce((sum, variable) => sum + numbersIn(variable), 0);
    const relevanceOf: number[] = [];
    const factors: number[] = [];
    const next = { number: 0, category: numeric, relevance: 0 };
    const take = (kind: "number" | "category", count: number, tied = false): number[] =>
      Array.from({ length: count }, (_, i) => {
        relevanceOf[next[kind]] = tied && i > 0 ? next.relevance - 1 : next.relevance++;
        factors[next[kind]] =
          (kind === "number" ? 1 : TUNED.categoryFactor) * (tied ? TUNED.orderFactor / count : 1);
        return next[kind]++;
      });
    const kinds: (Condition & { from: number; to: number })[] = [];
    for (const { gene, group, field } of variables) {
      const condition = kinds.findLast(({ from, to }) => gene >= from && gene < to);
      let feature: Feature;
      if (group?.type === "order") {
        feature = orderFeature(
          group,
          take("number", group.items, true),
          take("category", 2 * group.items, true),
        );
      } else if (group?.type === "shares") {
        feature = sharesFeature(group, take("number", group.fields.length));
      } else if (group) {
        feature = subsetFeature(group, take("category", group.width));
      } else if (field) {
        const [place] = take("number", 1);
        feature = numberFeature(field, place);
        const axis = { place, top: field.levels - 1, condition };
        this.axes.push(axis);
        if ((field.values ?? field.levels) > TUNED.coarseValues) this.fineAxes.push(axis);
      } else {
        const [place] = take("category", 1);
        feature = categoryFeature(layout, gene, place);
        const variant = layout.structure?.groups.find(({ offset }) => offset === gene);
        for (const [kind, { offset, width }] of variant?.type === "variant"
          ? variant.kinds.entries()
          : []) {
          kinds.push({ place, kind, from: offset, to: offset + width });
        }
      }
      const parts = group?.type === "order" ? group.items : feature.places.length;
      for (let part = 0; part < parts; part++) this.#movable.push(this.#features.length);
      this.#features.push(feature);
      this.#conditions.push(condition);
    }
    this.inputs = {
      size: next.category,
      numeric,
      relevanceOf: Int32Array.from(relevanceOf),
      relevances: next.relevance,
      factors: Float64Array.from(factors),
    };
  }

  /** How many things a move may change: variables, and the items of groups. */
  get dimension(): number {
    return this.#movable.length;
  }

  read(given: Genome, point: Float64Array = new Float64Array(this.inputs.size)): Float64Array {
    const { structure } = this.#layout;
    const genome = structure ? this.#genome : given;
    genome.set(given);
    structure?.canonicalize(genome);
    for (const [f, feature] of this.#features.entries()) {
      if (holds(this.#conditions[f], point)) feature.read(genome, point);
      else this.#clear(feature, point);
    }
    return point;
  }

  /** Fills `genome` with the canonical genome nearest to `point`. */
  write(point: Float64Array, genome: Genome): void {
    genome.fill(0);
    for (const [f, feature] of this.#features.entries()) {
      if (holds(this.#conditions[f], point)) feature.write(point, genome);
    }
    this.#layout.structure?.canonicalize(genome);
  }

  /** Moves each int on a log scale to the one level that stands for its value. */
  snap(point: Float64Array): void {
    if (!this.#redundant) return;
    this.write(point, this.#genome);
    this.read(this.#genome, point);
  }

  randomize(point: Float64Array, random: Random): void {
    randomizeGenome(this.#genome, this.#layout, random);
    this.read(this.#genome, point);
  }

  /** Writes `from` into `point`, with `count` random moves made. A new kind gets random values. */
  move(
    from: Float64Array,
    point: Float64Array,
    count: number,
    step: number,
    units: Float64Array,
    random: Random,
  ): void {
    const features = this.#features;
    const conditions = this.#conditions;
    point.set(from);
    for (let left = count; left > 0; ) {
      const f = this.#movable[random.below(this.#movable.length)];
      if (!holds(conditions[f], from)) continue;
      features[f].move(point, random, step, units);
      left--;
    }
    if (!this.#layout.structure) return;
    let drawn = false;
    for (const [f, feature] of features.entries()) {
      if (!holds(conditions[f], point)) {
        this.#clear(feature, point);
      } else if (!holds(conditions[f], from)) {
        if (!drawn) randomizeGenome(this.#genome, this.#layout, random);
        drawn = true;
        feature.read(this.#genome, point);
      }
    }
  }

  #clear({ places }: Feature, point: Float64Array): void {
    for (const place of places) point[place] = place < this.inputs.numeric ? 0 : NO_CATEGORY;
  }
}

const cache = new WeakMap<Layout, FeatureSpace>();

export function featureSpaceOf(layout: Layout): FeatureSpace {
  let space = cache.get(layout);
  if (!space) {
    space = new FeatureSpace(layout);
    cache.set(layout, space);
  }
  return space;
}
