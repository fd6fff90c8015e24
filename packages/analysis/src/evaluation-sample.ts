import { type Evaluation, Random } from "@pdt-opt/core";

/**
 * A sample of evaluations. The nth is kept with the chance min(1, limit/n), so that each
 * tenfold of the run has as many: a search explores early, and repeats itself later.
 */
export class EvaluationSample {
  #limit = Number.POSITIVE_INFINITY;
  readonly #capacity: number;
  readonly #random = new Random(1);
  #kept: { readonly evaluation: Evaluation<unknown>; readonly key: number }[] = [];
  #seen = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  add(evaluation: Evaluation<unknown>): void {
    const key = ++this.#seen * this.#random.float();
    if (key >= this.#limit) return;
    if (this.#kept.push({ evaluation, key }) <= 1.5 * this.#capacity) return;
    this.#limit = this.#limitFor(this.#capacity);
    this.#kept = this.#kept.filter((each) => each.key < this.#limit);
  }

  /** At most `count` of them in the order of their numbers, and how many of the first are all there. */
  read(count: number): { evaluations: Evaluation<unknown>[]; whole: number } {
    const whole = this.#limitFor(Math.min(count, this.#capacity));
    const kept = this.#kept.filter(({ key }) => key < whole).map(({ evaluation }) => evaluation);
    return { evaluations: kept.sort((a, b) => a.number - b.number), whole };
  }

  #limitFor(count: number): number {
    return Float64Array.from(this.#kept, ({ key }) => key).sort()[count] ?? this.#limit;
  }
}
