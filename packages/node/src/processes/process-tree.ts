// What /proc tells of processes, on Linux. Elsewhere every list here is empty.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { attempt } from "../attempt.ts";

/** Process ids are taken in rising order, and cannot come full circle in less time than this. */
const WRAP_MILLISECONDS = 1000;

interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
}

/** In any encoding but UTF-8, Node allocates a large buffer for each file that states no size. */
function read(path: string): string {
  return attempt(() => readFileSync(path, "utf8")) ?? "";
}

/** The fields of proc_pid_stat(5) from the third on, which follow a name that may hold spaces. */
export function statFields(pid: number): string[] | undefined {
  const stat = read(`/proc/${pid}/stat`);
  return stat === "" ? undefined : stat.slice(stat.lastIndexOf(")") + 2).split(" ", 20);
}

/** Undefined for a process that has ended, reaped or not. */
function entryOf(pid: number): ProcessEntry | undefined {
  const fields = statFields(pid);
  // A process shows as a zombie once its first thread has ended, though others may still run.
  if (!fields || (/[ZX]/.test(fields[0]) && Number(fields[17]) <= 1)) return undefined;
  return { pid, parent: Number(fields[1]), session: Number(fields[3]) };
}

export function isAlive(pid: number): boolean {
  return entryOf(pid) !== undefined;
}

/** The processes that may have come from `roots`, which are at most `age` milliseconds old. */
function listSince(roots: readonly number[], age: number): ProcessEntry[] {
  // A /proc that was mounted for another pid namespace knows processes by other ids.
  if (!threadFolder()?.startsWith(`/proc/${process.pid}/`)) return [];
  const newest = Number(read("/proc/loadavg").split(" ")[4]);
  const narrow = age < WRAP_MILLISECONDS && newest >= Math.max(...roots);
  const [least, most] = narrow ? [Math.min(...roots), newest] : [1, Infinity];
  const pids = readdirSync("/proc").map(Number);
  return pids.flatMap((pid) => (pid >= least && pid <= most && entryOf(pid)) || []);
}

/** The process may have ended already. */
function signal(pid: number, name: NodeJS.Signals): void {
  attempt(() => process.kill(pid, name));
}

/**
 * Signals `roots`, the members of the sessions that they lead, and the descendants of all those.
 * Returns their ids. Each is stopped when found, so that it starts no other unseen.
 */
export function killProcessTrees(
  roots: readonly number[],
  age = Infinity,
  name: "SIGKILL" | "SIGTERM" = "SIGKILL",
): number[] {
  const found = new Set<number>();
  const isOurs = (pid: number): boolean => roots.includes(pid) || found.has(pid);
  for (let before = roots.length > 0 ? -1 : 0; found.size > before; ) {
    before = found.size;
    for (const { pid, parent, session } of listSince(roots, age)) {
      if (found.has(pid) || ![pid, parent, session].some(isOurs)) continue;
      signal(pid, "SIGSTOP");
      found.add(pid);
    }
  }
  for (const pid of found) signal(pid, name);
  if (name === "SIGTERM") for (const pid of found) signal(pid, "SIGCONT");
  return [...found];
}

/** This thread's folder under /proc. */
export function threadFolder(): string | undefined {
  return attempt(() => `/proc/${readlinkSync("/proc/thread-self")}`);
}

/** The processes that the thread of `folder` has started. See proc_tid_children(5). */
export function childrenOfThread(folder: string | undefined): number[] {
  return (folder && read(`${folder}/children`).match(/\d+/g)?.map(Number)) || [];
}
