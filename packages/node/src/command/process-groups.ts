import { type ChildProcess, spawn, spawnSync } from "node:child_process";

/** Whether a child can lead a process group of its own. */
export const HAS_GROUPS = process.platform !== "win32";

/** Each line is the groups now alive. Input ends when this process does, even by kill -9. */
const WATCHDOG =
  'while read -r line; do groups=$line; done; for g in $groups; do kill -s KILL -- "-$g"; done';

/** The process groups that one run has started. None outlives it. */
export class ProcessGroups {
  readonly #alive = new Set<number>();
  readonly #watchdog: ChildProcess | undefined;

  constructor() {
    if (!HAS_GROUPS) return;
    this.#watchdog = spawn("/bin/sh", ["-c", WATCHDOG], {
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    // Without a shell there is no watchdog, and `close` alone cleans up.
    this.#watchdog.on("error", () => {}).stdin?.on("error", () => {});
    this.#watchdog.unref();
  }

  add(leader: number): void {
    this.#alive.add(leader);
    this.#tell();
  }

  /** Kills `leader` and all that it has started. */
  kill(leader: number): void {
    if (!this.#alive.delete(leader)) return;
    try {
      if (HAS_GROUPS) process.kill(-leader, "SIGKILL");
      else spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"]);
    } catch {
      // The group was empty already.
    }
    this.#tell();
  }

  close(): void {
    for (const leader of this.#alive) this.kill(leader);
    this.#watchdog?.stdin?.end();
  }

  #tell(): void {
    this.#watchdog?.stdin?.write(`${[...this.#alive].join(" ")}\n`);
  }
}
