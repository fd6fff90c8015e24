import { type Algorithm, auto, bits, type Direction, type RepairContext } from "@pdt-opt/core";
import { revisiting } from "./revisiting.ts";

/** What every family says of a solution. Each adds its own fields. */
export interface BaseSolution {
  readonly value: number;
  readonly feasible: boolean;
  /** Where the bits are 1, from 0: the items packed, one side of the cut, the true variables. */
  readonly chosen: number[];
}

/** Edits the bits in place, and never makes a feasible candidate worse. */
export type Repair = (candidate: Uint8Array, context: RepairContext) => void;

/** What a family knows of one instance. */
export interface Definition<Details> {
  readonly size: number;
  readonly direction: Direction;
  readonly objective: (candidate: Uint8Array) => number;
  readonly constraints?: (candidate: Uint8Array) => number[];
  readonly repair: Repair;
  readonly initial?: Uint8Array[];
  readonly bound: number;
  /** About how long one repair takes, from the instance's size alone. */
  readonly nanoseconds: number;
  /** More repairs than this seldom find anything in an instance this small. */
  readonly enough: number;
  readonly details: (candidate: Uint8Array) => Details;
}

const BUDGET_NANOSECONDS = 5e9;
const RUN_LOOP_NANOSECONDS_PER_BIT = 150;
const LEAST_BUDGET = 16;

/** An instance, ready to run. Its own fields are options of `optimize`, so it can be spread. */
export class Problem<Details = object> {
  readonly space: ReturnType<typeof bits>;
  readonly direction: Direction;
  readonly objective: (candidate: Uint8Array) => number;
  readonly constraints: ((candidate: Uint8Array) => number[]) | undefined;
  readonly repair: Repair;
  readonly initial: readonly Uint8Array[] | undefined;
  /** `auto`, which here also hands the best candidate back to the repair, and counts every repair. */
  readonly algorithm: Algorithm = revisiting(auto());
  /** Its budgets are small because each repair is a search, which a surrogate would not improve on. */
  readonly expensive: boolean = false;
  readonly #definition: Definition<Details>;

  constructor(definition: Definition<Details>) {
    this.space = bits(definition.size);
    this.direction = definition.direction;
    this.objective = definition.objective;
    this.constraints = definition.constraints;
    this.repair = definition.repair;
    this.initial = definition.initial;
    this.#definition = definition;
  }

  /** No feasible value is better, so one that meets it is optimal. Pass it as `target`. */
  get bound(): number {
    return this.#definition.bound;
  }

  /** How many repairs take about five seconds; fewer for a small instance. */
  get budget(): number {
    const { size, nanoseconds, enough } = this.#definition;
    const affordable = BUDGET_NANOSECONDS / (nanoseconds + RUN_LOOP_NANOSECONDS_PER_BIT * size);
    return Math.max(LEAST_BUDGET, Math.round(Math.min(enough, affordable)));
  }

  /** `candidate` in the problem's terms, worked out afresh from the instance. */
  solution(candidate: ArrayLike<number>): BaseSolution & Details {
    const { size, details } = this.#definition;
    const given = Array.from(candidate);
    if (given.length !== size || given.some((bit) => bit !== 0 && bit !== 1)) {
      throw new RangeError(`a solution of this problem is ${size} bits, each 0 or 1`);
    }
    const x = Uint8Array.from(given);
    return {
      ...details(x),
      value: this.objective(x),
      feasible: this.constraints?.(x).every((excess) => excess <= 0) ?? true,
      chosen: [...x.keys()].filter((i) => x[i] === 1),
    };
  }
}
