import { createHash, randomBytes } from "node:crypto";
import { closeSync, fstatSync, openSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { Worker } from "node:worker_threads";
import { attempt } from "../attempt.ts";
import { statFields } from "../processes/process-tree.ts";

const BEAT_MILLISECONDS = 1000;
const SILENCE_MILLISECONDS = 10_000;

/** On a thread of its own, because an objective may block the main one for hours. */
const HEARTBEAT = `
const { utimesSync } = require("node:fs");
const { workerData } = require("node:worker_threads");
let seconds = Date.now() / 1000;
setInterval(() => {
  seconds += ${BEAT_MILLISECONDS / 1000};
  try { utimesSync(workerData, seconds, seconds); } catch {}
}, ${BEAT_MILLISECONDS});`;

/** The same for two processes when each can look the other up by its id. */
function machineKey(): string {
  const boot = attempt(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
  const namespace = attempt(() => readlinkSync("/proc/self/ns/pid"));
  return createHash("sha256")
    .update(`${hostname()} ${boot} ${namespace}`)
    .digest("hex")
    .slice(0, 12);
}

/** Field 22 of proc_pid_stat(5), which tells a process from a later one with the same id. */
function startTime(pid: number): string | undefined {
  const fields = statFields(pid);
  return fields?.[0] === "Z" ? "zombie" : fields?.[19];
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Opens the file, since NFS may answer a bare stat from its cache for a minute. */
function touchedAt(path: string): number | undefined {
  const descriptor = attempt(() => openSync(path, "r"));
  if (descriptor === undefined) return attempt(() => statSync(path).mtimeMs);
  const touched = attempt(() => fstatSync(descriptor).mtimeMs);
  closeSync(descriptor);
  return touched;
}

/** The name of a file that says which process wants a lock. */
export function newClaim(): string {
  const parts = [process.pid, machineKey(), startTime(process.pid), randomBytes(4).toString("hex")];
  return parts.join("-");
}

export function isClaim(name: string): boolean {
  return /^\d+-[\da-f]{12}-/.test(name);
}

export function describeClaim(claim: string): string {
  const [pid, machine] = claim.split("-");
  return `process ${pid}${machine === machineKey() ? "" : " on another machine"}`;
}

/** Touches the claim at `path` every second. Returns how to stop. */
export function startHeartbeat(path: string): () => void {
  const thread = new Worker(HEARTBEAT, { eval: true, execArgv: [], workerData: path });
  thread.on("error", () => {}).unref();
  return () => void thread.terminate();
}

/**
 * Tells whether other processes' claims are alive. Where the process cannot be looked up, it watches
 * the claim change, and so never compares two machines' clocks.
 */
export class ClaimWatcher {
  readonly #machine = machineKey();
  readonly #seen = new Map<string, { touched?: number; since: number; changed: boolean }>();

  /** `waited` is the milliseconds that the caller has slept so far. */
  judge(path: string, claim: string, waited: number): "alive" | "dead" | "unknown" {
    const [pid, machine, started] = claim.split("-");
    if (machine === this.#machine) {
      const actual = startTime(Number(pid));
      if (!exists(Number(pid)) || actual === "zombie") return "dead";
      if (actual === started) return "alive";
    }
    const touched = touchedAt(path);
    let seen = this.#seen.get(claim);
    if (!seen || seen.touched !== touched) {
      seen = { touched, since: waited, changed: seen !== undefined };
      this.#seen.set(claim, seen);
    }
    if (waited - seen.since >= SILENCE_MILLISECONDS) return "dead";
    return seen.changed && touched !== undefined ? "alive" : "unknown";
  }
}
