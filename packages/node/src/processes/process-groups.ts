import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { attempt } from "../attempt.ts";
import { isAlive, killProcessTrees } from "./process-tree.ts";
import { Watchdog } from "./watchdog.ts";

/** Whether a child can lead a session and a process group of its own. */
export const HAS_GROUPS = process.platform !== "win32";

const LONGEST_POLL_MILLISECONDS = 200;

/** The process groups that one run has started. None outlives it. */
export class ProcessGroups {
  /** When each leader was started. */
  readonly #started = new Map<number, number>();
  /** Who got SIGTERM with each leader. One whose parent then exits could not be found again. */
  readonly #warned = new Map<number, number[]>();
  readonly #watchdog = new Watchdog();

  add(leader: number): void {
    this.#started.set(leader, performance.now());
    this.#watchdog.watch([...this.#started.keys()]);
  }

  /** Sends SIGTERM to `leader` and all that it has started. Windows has no such signal. */
  terminate(leader: number | undefined): void {
    const started = this.#started.get(leader as number);
    if (leader === undefined || started === undefined || !HAS_GROUPS) return;
    const warned = killProcessTrees([leader], performance.now() - started, "SIGTERM");
    this.#warned.set(leader, warned);
    if (warned.length === 0) attempt(() => process.kill(-leader, "SIGTERM"));
  }

  /** Kills `leader` and all that it has started. On Linux, resolves once they are dead. */
  async kill(leader: number | undefined): Promise<void> {
    const started = this.#started.get(leader as number);
    if (leader === undefined || started === undefined) return;
    const roots = [leader, ...(this.#warned.get(leader) ?? [])];
    this.#started.delete(leader);
    this.#warned.delete(leader);
    // GNU timeout and shells with job control put their work in other groups of the session.
    const dying = killProcessTrees(roots, performance.now() - started);
    try {
      if (HAS_GROUPS) process.kill(-leader, "SIGKILL");
      else spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"]);
    } catch {
      // The group was empty already.
    }
    this.#watchdog.watch([...this.#started.keys()]);
    for (let wait = 1; dying.some(isAlive); wait = Math.min(2 * wait, LONGEST_POLL_MILLISECONDS)) {
      await sleep(wait, undefined, { ref: false });
    }
  }

  close(): void {
    for (const leader of this.#started.keys()) void this.kill(leader);
    this.#watchdog.close();
  }
}
