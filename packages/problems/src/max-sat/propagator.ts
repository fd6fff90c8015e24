import type { Formula } from "./formula.ts";

/** The value of a variable that has none yet. */
export const UNSET = 2;
/** In place of a clause: no conflict, or no reason but a decision. */
export const NONE = -1;

/** A clause is stored as its length, the next watch of each of its first two literals, and its literals. */
const HEADER = 3;

/**
 * Unit propagation over a formula's hard clauses, by two watched literals. The literal 2v + b says
 * that variable v has the bit b; a clause is known by its place in the store.
 */
export class Propagator {
  /** 0, 1 or `UNSET`. */
  readonly values: Uint8Array;
  /** The first `assigned` are the true literals, in the order that they became so. */
  readonly trail: Int32Array;
  /** For each set variable: the clause that forced it, and the decisions made by then. */
  readonly reasons: Int32Array;
  readonly levels: Int32Array;
  assigned = 0;
  /** Entries visited since `reset`. */
  work = 0;
  readonly #formula: Formula;
  /** For each literal, the first of a linked list of watches: twice the clause, plus 0 or 1. */
  readonly #watches: Int32Array;
  /** Where each decision stands on the trail. */
  readonly #decisions: number[] = [];
  #store = new Int32Array(0);
  #stored = 0;
  #propagated = 0;

  constructor(formula: Formula) {
    const { variables } = formula;
    this.#formula = formula;
    this.values = new Uint8Array(variables);
    this.trail = new Int32Array(variables);
    this.reasons = new Int32Array(variables);
    this.levels = new Int32Array(variables);
    this.#watches = new Int32Array(2 * variables);
  }

  /** How many decisions stand. */
  get level(): number {
    return this.#decisions.length;
  }

  /** Forgets all but the hard clauses, and sets what they force. False if that is a contradiction. */
  reset(): boolean {
    const { start, index, value } = this.#formula.clauses;
    this.values.fill(UNSET);
    this.#watches.fill(NONE);
    this.#decisions.length = 0;
    this.assigned = this.#propagated = this.#stored = this.work = 0;
    const literals: number[] = [];
    for (let c = 0; c < this.#formula.hardCount; c++) {
      literals.length = 0;
      for (let k = start[c]; k < start[c + 1]; k++) literals.push(2 * index[k] + value[k]);
      if (literals.length > 1) this.#watch(literals);
      else if (this.#isFalse(literals[0])) return false;
      else if (this.values[literals[0] >> 1] === UNSET) this.#assign(literals[0], NONE);
    }
    return this.propagate() === NONE;
  }

  literalsOf(clause: number): Int32Array {
    return this.#store.subarray(clause + HEADER, clause + HEADER + this.#store[clause]);
  }

  decide(literal: number): void {
    this.#decisions.push(this.assigned);
    this.#assign(literal, NONE);
  }

  /** Adds a clause that forces its first literal. Its second must be the last that became false. */
  learn(literals: readonly number[]): void {
    this.#assign(literals[0], literals.length > 1 ? this.#watch(literals) : NONE);
  }

  /** Keeps the first `level` decisions and what they force. */
  backtrack(level: number): void {
    if (level >= this.level) return;
    const kept = this.#decisions[level];
    while (this.assigned > kept) this.values[this.trail[--this.assigned] >> 1] = UNSET;
    this.#propagated = kept;
    this.#decisions.length = level;
  }

  /** Sets all that is forced. Gives a clause that this breaks, or `NONE`. */
  propagate(): number {
    const store = this.#store;
    const watches = this.#watches;
    while (this.#propagated < this.assigned) {
      const lost = this.trail[this.#propagated++] ^ 1;
      /** Where in the store the link to `watch` is; `NONE` while that is the list's first. */
      let link = NONE;
      for (let watch = watches[lost]; watch !== NONE; ) {
        const clause = watch >> 1;
        const side = watch & 1;
        const first = clause + HEADER;
        const next = store[clause + 1 + side];
        const other = store[first + 1 - side];
        const end = first + store[clause];
        const satisfied = this.values[other >> 1] === (other & 1);
        let k = first + 2;
        if (!satisfied) while (k < end && this.#isFalse(store[k])) k++;
        this.work += k - first;
        if (satisfied || k === end) {
          if (this.#isFalse(other)) return clause;
          if (!satisfied) this.#assign(other, clause);
          link = clause + 1 + side;
        } else {
          const found = store[k];
          store[k] = lost;
          store[first + side] = found;
          store[clause + 1 + side] = watches[found];
          watches[found] = watch;
          if (link === NONE) watches[lost] = next;
          else store[link] = next;
        }
        watch = next;
      }
    }
    return NONE;
  }

  #isFalse(literal: number): boolean {
    return this.values[literal >> 1] === (~literal & 1);
  }

  #assign(literal: number, reason: number): void {
    const variable = literal >> 1;
    this.values[variable] = literal & 1;
    this.reasons[variable] = reason;
    this.levels[variable] = this.#decisions.length;
    this.trail[this.assigned++] = literal;
    this.work++;
  }

  #watch(literals: readonly number[]): number {
    const clause = this.#stored;
    this.#stored += HEADER + literals.length;
    if (this.#stored > this.#store.length) {
      const larger = new Int32Array(2 * this.#stored);
      larger.set(this.#store);
      this.#store = larger;
    }
    const store = this.#store;
    store[clause] = literals.length;
    for (let k = 0; k < literals.length; k++) store[clause + HEADER + k] = literals[k];
    for (let side = 0; side < 2; side++) {
      store[clause + 1 + side] = this.#watches[literals[side]];
      this.#watches[literals[side]] = 2 * clause + side;
    }
    return clause;
  }
}
