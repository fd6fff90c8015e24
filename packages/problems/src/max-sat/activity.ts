const DECAY = 0.95;
const RESCALE_AT = 1e100;

/** Variables in a binary heap, those of recent conflicts first (VSIDS). */
export class Activity {
  readonly #scores: Float64Array;
  readonly #heap: Int32Array;
  /** Each variable's place in the heap, or −1. */
  readonly #place: Int32Array;
  #size = 0;
  #increment = 1;

  constructor(variables: number) {
    this.#scores = new Float64Array(variables);
    this.#heap = new Int32Array(variables);
    this.#place = new Int32Array(variables);
  }

  /** Every variable, with no activity. */
  reset(): void {
    this.#scores.fill(0);
    this.#increment = 1;
    this.#size = this.#heap.length;
    for (let v = 0; v < this.#size; v++) this.#put(v, v);
  }

  /** Takes out the most active variable; −1 when none is left. */
  pop(): number {
    if (this.#size === 0) return -1;
    const heap = this.#heap;
    const scores = this.#scores;
    const top = heap[0];
    const last = heap[--this.#size];
    let at = 0;
    for (let child = 1; child < this.#size; child = 2 * at + 1) {
      if (child + 1 < this.#size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[last]) break;
      this.#put(heap[child], at);
      at = child;
    }
    this.#put(last, at);
    this.#place[top] = -1;
    return top;
  }

  restore(variable: number): void {
    if (this.#place[variable] < 0) this.#rise(variable, this.#size++);
  }

  bump(variable: number): void {
    this.#scores[variable] += this.#increment;
    if (this.#place[variable] >= 0) this.#rise(variable, this.#place[variable]);
  }

  /** Makes later bumps count for more than earlier ones. */
  decay(): void {
    this.#increment /= DECAY;
    if (this.#increment < RESCALE_AT) return;
    for (let v = 0; v < this.#scores.length; v++) this.#scores[v] /= RESCALE_AT;
    this.#increment /= RESCALE_AT;
  }

  #rise(variable: number, from: number): void {
    let at = from;
    while (at > 0 && this.#scores[this.#heap[(at - 1) >> 1]] < this.#scores[variable]) {
      this.#put(this.#heap[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    this.#put(variable, at);
  }

  #put(variable: number, at: number): void {
    this.#heap[at] = variable;
    this.#place[variable] = at;
  }
}
