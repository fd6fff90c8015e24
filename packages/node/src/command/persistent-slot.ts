import type { Outcome, StartedEvaluation } from "@pdt-opt/core";
import { withTimeout } from "../with-timeout.ts";
import { GRACE_SECONDS, type Job, type TimedOutcome, type WorkerSlot } from "../worker-pool.ts";
import { Child, type LaunchSettings } from "./child.ts";
import { marksStep, quote, type ReadSettings, readScore, stepValue } from "./read-score.ts";
import { lastMatch, noMatch } from "./score-pattern.ts";

/** How long an idle process has to tidy up after its input ends. */
const EXIT_GRACE_SECONDS = 1;

/** Lines of output, or how the process ended. */
type Reply = string[] | { readonly fault: string };

/** A candidate that awaits its answer. */
interface Question {
  step(value: number): void;
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

/** The value of the step that `lines` mark, or what is wrong with it. Undefined if they mark none. */
function readStep([line, ...more]: string[]): number | { readonly fault: string } | undefined {
  if (!marksStep(line)) return undefined;
  const reading = readScore(line);
  if ("fault" in reading && !reading.stray) return reading;
  if (more.length > 0) return { fault: "went on after a step without reading true or false" };
  return stepValue(reading) ?? { fault: `printed ${quote(line)}, a step with no "value"` };
}

/**
 * Keeps one process, and trades a line for a line. After any fault the two sides may be out of
 * step, and a score could be given to the wrong candidate, so the process is replaced.
 */
export class PersistentSlot implements WorkerSlot {
  readonly #command: readonly string[];
  readonly #launch: LaunchSettings;
  readonly #settings: ReadSettings;
  #child: Child | undefined;
  /** The end of a process that was killed while idle. */
  #killed: Promise<void> | undefined;
  #asking: Question | undefined;
  #closed = false;

  constructor(command: readonly string[], launch: LaunchSettings, settings: ReadSettings) {
    this.#command = command;
    this.#launch = launch;
    this.#settings = settings;
  }

  async score({ candidate, instance }: Job, started?: StartedEvaluation): Promise<TimedOutcome> {
    const began = performance.now();
    const line = instance === undefined ? candidate : { candidate, instance };
    const outcome = await this.#ask(line, started);
    return { outcome, milliseconds: performance.now() - began };
  }

  async #ask(line: unknown, started: StartedEvaluation | undefined): Promise<Outcome> {
    const { timeout, pattern, steps } = this.#settings;
    await this.#killed;
    if (this.#closed) return { error: "the evaluator is closed" };
    const reused = this.#child !== undefined;
    const child = this.#child ?? this.#start();
    let stepped = false;
    const step = (value: number): void => {
      stepped = true;
      started?.step(value);
      child.tell(!started?.signal.aborted);
    };
    const asked = new Promise<Reply>((resolve, reject) => {
      this.#asking = { step, resolve, reject };
    });
    child.send(line);
    let reply = await withTimeout(timeout, asked, started?.signal);
    const cancelled = started?.signal.aborted;
    // One that reads `false` and then answers is still in step, and need not start again.
    if (cancelled && steps) reply = await withTimeout(GRACE_SECONDS, asked);
    this.#asking = undefined;
    reply ??= { fault: `timed out after ${timeout} s` };
    if (!Array.isArray(reply)) {
      this.#child = undefined;
      if (cancelled) await child.stop();
      else if (reply.fault === "" && reused && !stepped && !this.#closed) {
        // It left of its own accord after its last answer, and never saw this candidate.
        return this.#ask(line, started);
      }
      return child.fail(reply.fault || "exited without answering");
    }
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
    const output = (lines: string[]): void => {
      if (lines.length === 0 || this.#child !== child) return;
      const step = this.#settings.steps && this.#asking ? readStep(lines) : undefined;
      if (typeof step === "number") this.#asking?.step(step);
      else receive(step ?? lines);
    };
    const child: Child = new Child(this.#command, this.#launch, { output });
    child.ended.then(
      (fault) => receive({ fault }),
      (error) => this.#asking?.reject(error),
    );
    this.#child = child;
    return child;
  }
}
