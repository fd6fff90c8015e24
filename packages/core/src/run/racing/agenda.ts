import { copyPoint, createTrial, isOpen, type Point, type Trial } from "../trial.ts";
import type { RaceState } from "./race-state.ts";
import type { Slot } from "./rules.ts";

const DURATION_SPAN = 8;

const NONE: readonly Slot[] = [];

/** The evaluations of a race that are planned or under way, by candidate. */
export class Agenda {
  /** Those that have a number, and are not yet recorded. */
  underWay = 0;
  /** How long the latest have taken, on average. */
  milliseconds = 0;
  readonly #state: RaceState;
  readonly #slots = new Map<number, Slot[]>();

  constructor(state: RaceState, trials: readonly Trial[]) {
    this.#state = state;
    for (const trial of trials) if (isOpen(trial)) this.begin(trial);
    for (const { key, instance } of state.planned) this.#add(key, instance);
  }

  get hasPlans(): boolean {
    return this.#state.planned.length > 0;
  }

  slotsOf(key: number): readonly Slot[] {
    return this.#slots.get(key) ?? NONE;
  }

  /** Those after the first `unmarked` confirm the candidate. */
  plan(key: number, from: Point, slots: readonly Slot[], unmarked: number = slots.length): void {
    if (slots.length === 0) return;
    const point = copyPoint(from);
    for (const [i, instance] of slots.entries()) {
      this.#state.planned.push({ key, point, instance, confirms: i >= unmarked });
      this.#add(key, instance);
    }
  }

  /** The trial that was planned first. */
  take(): Trial | undefined {
    const planned = this.#state.planned.shift();
    if (!planned) return undefined;
    const { point, ...marks } = planned;
    this.underWay++;
    return { ...createTrial(point.genome.slice(), true), offGrid: point.offGrid, ...marks };
  }

  dropPlans(): void {
    for (const { key, instance } of this.#state.planned.splice(0)) this.#remove(key, instance);
  }

  /** Takes a trial that was not planned. */
  begin({ key, instance }: Trial): void {
    this.underWay++;
    this.#add(key as number, instance);
  }

  end({ key, instance, milliseconds }: Trial): void {
    const share = this.milliseconds === 0 ? 1 : 1 / DURATION_SPAN;
    if (milliseconds > 0) this.milliseconds += share * (milliseconds - this.milliseconds);
    this.underWay--;
    this.#remove(key as number, instance);
  }

  #add(key: number, instance: Slot): void {
    const slots = this.#slots.get(key);
    if (slots) slots.push(instance);
    else this.#slots.set(key, [instance]);
  }

  #remove(key: number, instance: Slot): void {
    const slots = this.#slots.get(key) as Slot[];
    // A saved evaluation that was replayed in its place may have had another instance.
    slots.splice(Math.max(0, slots.indexOf(instance)), 1);
    if (slots.length > 0) return;
    this.#slots.delete(key);
    if (this.#state.challengers[key]) this.#state.arrived.push(key);
  }
}
