import { Activity } from "./activity.ts";
import type { Formula } from "./formula.ts";
import { NONE, Propagator, UNSET } from "./propagator.ts";

const FIRST_RESTART = 100;
const RESTART_GROWTH = 1.2;
/** A fixed order of decisions can take for ever, so the wishes are dropped after so many conflicts. */
const WISHFUL_CONFLICTS = 1_000;
const WORK_PER_DECISION = 10;
const WORK_PER_CLOCK_CHECK = 20_000;

/** Conflict-driven clause learning over a formula's hard clauses. Literals are the propagator's. */
export class Cdcl {
  readonly #state: Propagator;
  readonly #activity: Activity;
  readonly #phases: Uint8Array;
  readonly #seen: Uint8Array;
  #contradicted = false;
  /** The work at which the clock is next looked at. */
  #nextCheck = 0;

  constructor(formula: Formula) {
    this.#state = new Propagator(formula);
    this.#activity = new Activity(formula.variables);
    this.#phases = new Uint8Array(formula.variables);
    this.#seen = new Uint8Array(formula.variables);
  }

  /** Forgets what has been learnt. */
  reset(): void {
    this.#contradicted = !this.#state.reset();
    this.#activity.reset();
    this.#nextCheck = 0;
  }

  /**
   * Moves `x` to an assignment that satisfies the hard clauses, and says whether it found one before
   * the entries visited since `reset` reached `limit`. It grants each of the `wishes` that the earlier
   * ones allow, and then keeps the bits of `x` where it can.
   */
  solve(
    x: Uint8Array,
    wishes: ArrayLike<number>,
    limit: number,
    shouldStop: () => boolean,
  ): boolean {
    const state = this.#state;
    const { values } = state;
    this.#backtrack(0);
    this.#phases.set(x);
    let conflicts = 0;
    let restartAt = FIRST_RESTART;
    let wish = 0;
    /** For each level, the first wish that its decision had not yet passed. */
    const wishAt: number[] = [];
    const halfway = (state.work + limit) / 2;
    while (!this.#contradicted && state.work < limit) {
      if (state.work > this.#nextCheck) {
        if (shouldStop()) break;
        this.#nextCheck = state.work + WORK_PER_CLOCK_CHECK;
      }
      const conflict = state.propagate();
      if (conflict !== NONE) {
        this.#resolve(conflict);
        const wishful = ++conflicts < WISHFUL_CONFLICTS && state.work < halfway;
        wish = wishful ? wishAt[state.level] : wishes.length;
        continue;
      }
      if (state.assigned === values.length) {
        x.set(values);
        return true;
      }
      if (conflicts >= WISHFUL_CONFLICTS + restartAt) {
        restartAt = FIRST_RESTART + RESTART_GROWTH * restartAt;
        this.#backtrack(0);
      }
      while (wish < wishes.length && values[wishes[wish] >> 1] !== UNSET) wish++;
      wishAt[state.level] = wish;
      state.decide(wish < wishes.length ? wishes[wish] : this.#mostActive());
      state.work += WORK_PER_DECISION;
    }
    return false;
  }

  #mostActive(): number {
    let variable = this.#activity.pop();
    while (this.#state.values[variable] !== UNSET) variable = this.#activity.pop();
    return 2 * variable + this.#phases[variable];
  }

  #backtrack(level: number): void {
    const state = this.#state;
    const before = state.assigned;
    state.backtrack(level);
    for (let k = state.assigned; k < before; k++) {
      const literal = state.trail[k];
      this.#phases[literal >> 1] = literal & 1;
      this.#activity.restore(literal >> 1);
    }
  }

  /** Learns the clause of the first unique implication point, and jumps back to where it forces. */
  #resolve(conflict: number): void {
    const state = this.#state;
    const { trail, levels, reasons, level } = state;
    this.#contradicted = level === 0;
    if (this.#contradicted) return;
    const seen = this.#seen;
    const learnt = [NONE];
    let open = 0;
    let at = state.assigned;
    for (let clause = conflict; ; clause = reasons[trail[at] >> 1]) {
      const literals = state.literalsOf(clause);
      for (const literal of literals) {
        const variable = literal >> 1;
        if (seen[variable] || levels[variable] === 0) continue;
        seen[variable] = 1;
        this.#activity.bump(variable);
        if (levels[variable] === level) open++;
        else learnt.push(literal);
      }
      state.work += WORK_PER_DECISION + literals.length;
      do at--;
      while (!seen[trail[at] >> 1]);
      if (--open === 0) break;
    }
    learnt[0] = trail[at] ^ 1;
    for (let k = at; k < state.assigned; k++) seen[trail[k] >> 1] = 0;
    for (let k = 1; k < learnt.length; k++) {
      seen[learnt[k] >> 1] = 0;
      if (levels[learnt[k] >> 1] > levels[learnt[1] >> 1]) {
        [learnt[1], learnt[k]] = [learnt[k], learnt[1]];
      }
    }
    this.#backtrack(learnt.length > 1 ? levels[learnt[1] >> 1] : 0);
    state.learn(learnt);
    this.#activity.decay();
  }
}
