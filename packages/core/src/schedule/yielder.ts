const SLICE_MILLISECONDS = 15;

const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => void };

/** Gives the event loop a turn now and then, so that timers and signals reach a busy run. */
export class Yielder {
  /** When the next turn is due, on the clock of `performance.now()`. */
  due: number = performance.now() + SLICE_MILLISECONDS;

  get isDue(): boolean {
    return performance.now() >= this.due;
  }

  async yield(): Promise<void> {
    await new Promise<void>((resolve) => (setImmediate ?? setTimeout)(resolve));
    this.due = performance.now() + SLICE_MILLISECONDS;
  }
}
