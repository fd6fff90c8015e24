import { readdirSync, readFileSync, readlinkSync } from "node:fs";

/** This thread's folder under /proc, on Linux. */
export function threadFolder(): string | undefined {
  try {
    return `/proc/${readlinkSync("/proc/thread-self")}`;
  } catch {
    return undefined;
  }
}

/** The processes that the thread of `folder` has started, and theirs. See proc_tid_children(5). */
function descendantsOf(folder: string): number[] {
  const found: number[] = [];
  try {
    for (const pid of readFileSync(`${folder}/children`, "utf8").match(/\d+/g) ?? []) {
      found.push(Number(pid));
      for (const thread of readdirSync(`/proc/${pid}/task`)) {
        found.push(...descendantsOf(`/proc/${pid}/task/${thread}`));
      }
    }
  } catch {
    // It ended as we looked.
  }
  return found;
}

/** A thread that waits in `execSync` cannot be ended until its program is. */
export function killChildProcesses(folder: string): void {
  for (const pid of descendantsOf(folder)) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {}
  }
}
