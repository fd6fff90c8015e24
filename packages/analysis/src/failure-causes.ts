/** Failures whose messages differ only in their numbers. */
export interface FailureCause {
  /** That of the first of them. */
  readonly message: string;
  readonly count: number;
  /** The number of that evaluation. */
  readonly first: number;
}

const MOST_CAUSES = 200;
const MOST_CHARACTERS = 300;

/** The number of an exit status or an error code tells causes apart; others are data. */
const DATA =
  /\b(?:code|status|signal|errno|HTTP) \d+|(\b0x[\da-f]+|\b(?=[a-f]*\d)[\da-f]{8,}|-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)/gi;

/** Counts failures by cause, in bounded memory. */
export class FailureCauses {
  readonly #causes = new Map<string, { -readonly [K in keyof FailureCause]: FailureCause[K] }>();

  add(number: number, error: string): void {
    const message = error.length > MOST_CHARACTERS ? `${error.slice(0, MOST_CHARACTERS)}…` : error;
    const key = message.replace(DATA, (text, data) => (data ? "#" : text));
    const cause = this.#causes.get(key);
    if (cause) cause.count++;
    else if (this.#causes.size < MOST_CAUSES)
      this.#causes.set(key, { message, count: 1, first: number });
  }

  /** The most frequent first. Causes that came after there was no more room are left out. */
  read(): FailureCause[] {
    return Array.from(this.#causes.values(), (cause) => ({ ...cause })).sort(
      (a, b) => b.count - a.count,
    );
  }
}
