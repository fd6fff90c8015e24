import { IndexSet } from "../index-set.ts";
import type { Sparse } from "../sparse.ts";

const WORK_PER_FLIP = 20;

/** Chosen columns, with what flipping each would change in row weight, kept up to date flip by flip. */
export class Coverage {
  readonly chosen: IndexSet;
  /** The rows that no chosen column covers. */
  readonly bare: IndexSet;
  /** The weight of the rows that flipping each core or chosen column would cover or leave bare. */
  readonly scores: Float64Array;
  /** Entries visited since `reset`. */
  work = 0;
  readonly #columns: Sparse;
  readonly #rows: Sparse;
  readonly #weights: Float64Array;
  readonly #counts: Int32Array;
  /** The XOR of the chosen columns on each row: that column itself when there is only one. */
  readonly #owner: Int32Array;

  /** `columns` lists the rows of every column, and `rows` the core's columns on each row. */
  constructor(columns: Sparse, rows: Sparse) {
    const size = columns.start.length - 1;
    const count = rows.start.length - 1;
    this.#columns = columns;
    this.#rows = rows;
    this.chosen = new IndexSet(size);
    this.bare = new IndexSet(count);
    this.scores = new Float64Array(size);
    this.#weights = new Float64Array(count);
    this.#counts = new Int32Array(count);
    this.#owner = new Int32Array(count);
  }

  /** Forgets everything, and starts from the columns of `x`. */
  reset(x: Uint8Array, weightOf: (row: number) => number): void {
    for (const list of [this.#counts, this.#owner, this.#weights, this.scores]) list.fill(0);
    this.chosen.clear();
    this.bare.clear();
    for (let i = 0; i < this.#weights.length; i++) {
      this.bare.add(i);
      this.raise(i, weightOf(i));
    }
    for (let j = 0; j < x.length; j++) if (x[j] === 1) this.flip(j, 1);
    this.work = 0;
  }

  /** Adds `change` to the weight of a bare row. */
  raise(row: number, change: number): void {
    this.#weights[row] += change;
    this.#addToScores(row, change);
  }

  /** Chooses column `j` (sign 1) or drops it. */
  flip(j: number, sign: 1 | -1): void {
    const { start, index } = this.#columns;
    const { scores, bare } = this;
    const weights = this.#weights;
    const counts = this.#counts;
    const owner = this.#owner;
    let own = 0;
    for (let k = start[j]; k < start[j + 1]; k++) {
      const i = index[k];
      const others = sign > 0 ? counts[i] : counts[i] - 1;
      if (others === 1) scores[sign > 0 ? owner[i] : owner[i] ^ j] -= sign * weights[i];
      owner[i] ^= j;
      counts[i] += sign;
      if (others > 0) continue;
      own += weights[i];
      this.#addToScores(i, -sign * weights[i]);
      if (sign > 0) bare.delete(i);
      else bare.add(i);
    }
    scores[j] = own;
    if (sign > 0) this.chosen.add(j);
    else this.chosen.delete(j);
    this.work += WORK_PER_FLIP + start[j + 1] - start[j];
  }

  #addToScores(row: number, change: number): void {
    const { start, index } = this.#rows;
    const { scores } = this;
    const end = start[row + 1];
    for (let k = start[row]; k < end; k++) scores[index[k]] += change;
    this.work += end - start[row];
  }
}
