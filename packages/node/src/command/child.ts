import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { setImmediate, setTimeout } from "node:timers/promises";
import type { Outcome } from "@pdt-opt/core";
import { HAS_GROUPS, type ProcessGroups } from "../processes/process-groups.ts";
import { withTimeout } from "../with-timeout.ts";
import { GRACE_SECONDS } from "../worker-pool.ts";
import { LineReader } from "./line-reader.ts";
import { toPlain } from "./plain.ts";
import type { Reading } from "./read-score.ts";
import { takeWorkerNumber } from "./worker-number.ts";

const TAIL_CHARACTERS = 2000;
const TAIL_LINES = 10;

/** How long the output of a process that has exited may be held open by those it left behind. */
const LINGER_SECONDS = 0.25;

/** How long a killed process is waited for. One that holds much memory or a GPU dies slowly. */
const KILL_WAIT_SECONDS = 5;

/** A service manager signals every process of a run, and this one may hear of it this much later. */
const SIGNAL_MILLISECONDS = 100;

/** How a command is started. */
export interface LaunchSettings {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly groups: ProcessGroups;
}

/** Hears the lines that a process prints and that are not blank. */
export interface LineListeners {
  output(lines: string[]): void;
  errors?(lines: string[]): void;
}

/** One process of a command, at the head of a process group. */
export class Child {
  /** What went wrong, or "" after status 0, once its output is read. Rejects if it cannot run. */
  readonly ended: Promise<string>;
  /** From its start to its exit, once it has ended. */
  seconds: number = Number.NaN;
  readonly #program: string;
  readonly #groups: ProcessGroups;
  #process: ChildProcessWithoutNullStreams | undefined;
  #errors = "";
  #dead: Promise<void> | undefined;
  #stopped: Promise<void> | undefined;
  readonly #worker = takeWorkerNumber();

  constructor(command: readonly string[], launch: LaunchSettings, listeners: LineListeners) {
    this.#program = command[0];
    this.#groups = launch.groups;
    this.ended = this.#run(command, launch, listeners).catch((error) => {
      void this.kill();
      if (error.code === "ENOENT" || error.code === "EACCES") {
        const why = error.code === "ENOENT" ? "was not found" : "is not executable";
        throw new RangeError(`cannot run ${command[0]}: it, or the interpreter it names, ${why}`);
      }
      return `could not be started: ${error.message}`;
    });
  }

  send(candidate: unknown): void {
    this.#errors = "";
    this.#process?.stdin?.write(`${JSON.stringify(toPlain(candidate))}\n`);
  }

  /** Answers a step. */
  tell(goOn: boolean): void {
    this.#process?.stdin?.write(`${goOn}\n`);
  }

  endInput(): void {
    this.#process?.stdin?.end();
  }

  /** Kills it and all that it has started. Its worker number is free once they are dead. */
  kill(): Promise<void> {
    this.#dead ??= this.#groups.kill(this.#process?.pid).then(this.#worker.release);
    return withTimeout(KILL_WAIT_SECONDS, this.#dead);
  }

  /** As `kill`, after SIGTERM and some time to tidy up. */
  stop(): Promise<void> {
    if (!this.#stopped) this.#groups.terminate(this.#process?.pid);
    this.#stopped ??= withTimeout(GRACE_SECONDS, this.ended.catch(String)).then(() => this.kill());
    return this.#stopped;
  }

  /** Kills the process, and reports `fault` with the end of its standard error. */
  async fail(fault: string): Promise<{ error: string }> {
    await this.kill();
    await withTimeout(1, this.ended);
    return this.#failure(fault);
  }

  /** What `reading` says, with the end of standard error if that is a failure. */
  outcome(reading: Reading): Outcome {
    if ("score" in reading) return reading.score;
    return { ...this.#failure(reading.fault), ...reading.details };
  }

  #failure(fault: string): { error: string } {
    const tail = this.#errors.trimEnd().split(/\r?\n/).slice(-TAIL_LINES).join("\n  ");
    const errors = tail === "" ? "" : `; its standard error ended:\n  ${tail}`;
    return { error: `${this.#program} ${fault}${errors}` };
  }

  async #run(
    [program, ...args]: readonly string[],
    { cwd, env, groups }: LaunchSettings,
    listeners: LineListeners,
  ): Promise<string> {
    const began = performance.now();
    const child = spawn(program, args, {
      cwd,
      env: { ...env, PDT_WORKER: String(this.#worker.number) },
      detached: HAS_GROUPS,
      windowsHide: true,
    });
    this.#process = child;
    if (child.pid !== undefined) groups.add(child.pid);
    const [output, errors] = [new LineReader(), new LineReader()];
    // A program need not read its input.
    child.stdin?.on("error", () => {});
    child.stdout
      ?.setEncoding("utf8")
      .on("data", (text: string) => listeners.output(output.push(text)));
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      this.#errors = (this.#errors + text).slice(-TAIL_CHARACTERS);
      listeners.errors?.(errors.push(text));
    });
    const closed = new Promise((resolve) => child.once("close", resolve));
    const [status, signal] = await new Promise<[number | null, string | null]>((resolve, reject) =>
      child.on("error", reject).once("exit", (...how) => resolve(how)),
    );
    this.seconds = Math.round(1000 * (performance.now() - began)) / 1e6;
    // A shell dies of SIGTERM at once, while the program that it started is still tidying up.
    await withTimeout(this.#stopped ? GRACE_SECONDS : LINGER_SECONDS, closed);
    await this.kill();
    await withTimeout(LINGER_SECONDS, closed);
    // Timers run before pipes are read, so a busy process gets one more look at them.
    await setImmediate();
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
    listeners.output(output.end());
    listeners.errors?.(errors.end());
    const signalled =
      signal === "SIGINT" || signal === "SIGTERM" || status === 130 || status === 143;
    if (signalled && !this.#stopped) await setTimeout(SIGNAL_MILLISECONDS);
    if (signal !== null) return `was killed by ${signal}`;
    return status === 0 ? "" : `exited with status ${status}`;
  }
}
