import type { Outcome } from "@pdt-opt/core";
import { withTimeout } from "../with-timeout.ts";
import type { TimedOutcome, WorkerSlot } from "../worker-pool.ts";
import { Child, type LaunchSettings } from "./child.ts";
import { readScore } from "./read-score.ts";
import { lastMatch, noMatch } from "./score-pattern.ts";

/** How long an idle process has to tidy up after its input ends. */
const EXIT_GRACE_SECONDS = 1;

/** Lines of output, or how the process ended. */
type Reply = string[] | { readonly fault: string };

/**
 * Keeps one process, and trades a line for a line. After any fault the two sides may be out of
 * step, and a score could be given to the wrong candidate, so the process is replaced.
 */
export class PersistentSlot implements WorkerSlot {
  readonly #command: readonly string[];
  readonly #launch: LaunchSettings;
  readonly #timeout: number | undefined;
  readonly #pattern: RegExp | undefined;
  #child: Child | undefined;
  /** The end of a process that was killed while idle. */
  #killed: Promise<void> | undefined;
  #asking: { resolve(reply: Reply): void; reject(error: unknown): void } | undefined;
  #closed = false;

  constructor(
    command: readonly string[],
    launch: LaunchSettings,
    timeout?: number,
    pattern?: RegExp,
  ) {
    this.#command = command;
    this.#launch = launch;
    this.#timeout = timeout;
    this.#pattern = pattern;
  }

  async score(candidate: unknown): Promise<TimedOutcome> {
    const began = performance.now();
    const outcome = await this.#ask(candidate);
    return { outcome, milliseconds: performance.now() - began };
  }

  async #ask(candidate: unknown): Promise<Outcome> {
    await this.#killed;
    if (this.#closed) return { error: "the evaluator is closed" };
    const reused = this.#child !== undefined;
    const child = this.#child ?? this.#start();
    const asked = new Promise<Reply>((resolve, reject) => {
      this.#asking = { resolve, reject };
    });
    child.send(candidate);
    const late = { fault: `timed out after ${this.#timeout} s` };
    const reply = (await withTimeout(this.#timeout, asked)) ?? late;
    this.#asking = undefined;
    if (!Array.isArray(reply)) {
      this.#child = undefined;
      // It left of its own accord after its last answer, and never saw this candidate.
      if (reply.fault === "" && reused && !this.#closed) return this.#ask(candidate);
      return child.fail(reply.fault || "exited without answering");
    }
    const pattern = this.#pattern;
    const text = pattern ? lastMatch(pattern, reply.slice(0, 1)) : reply[0];
    const reading = text === undefined ? noMatch(reply[0]) : readScore(text);
    if (reply.length === 1 && !("fault" in reading && reading.stray)) return child.outcome(reading);
    this.#child = undefined;
    const fault = "fault" in reading ? reading.fault : "printed several lines for one candidate";
    return child.fail(`${fault} (standard output is for answers only)`);
  }

  async close(): Promise<void> {
    this.#closed = true;
    const child = this.#child;
    if (!child) return this.#killed;
    child.endInput();
    if (!this.#asking) await withTimeout(EXIT_GRACE_SECONDS, child.ended.catch(String));
    await child.kill();
  }

  #start(): Child {
    const receive = (reply: Reply): void => {
      if (this.#child !== child) return;
      const asking = this.#asking;
      this.#asking = undefined;
      if (asking) asking.resolve(reply);
      else if (!this.#closed) {
        this.#child = undefined;
        this.#killed = child.kill();
      }
    };
    const child: Child = new Child(this.#command, this.#launch, {
      output(lines) {
        if (lines.length > 0) receive(lines);
      },
    });
    child.ended.then(
      (fault) => receive({ fault }),
      (error) => this.#asking?.reject(error),
    );
    this.#child = child;
    return child;
  }
}
