import { type ChildProcess, spawn } from "node:child_process";

/**
 * Each line of input is the processes to kill, and input ends when this process does, even by
 * kill -9. The rest is `killProcessTrees` for a shell, and then the groups, for want of /proc.
 */
const SCRIPT = `
while read -r line; do roots=$line; done
[ -n "$roots" ] || exit 0
found=" " before=
read -r own rest </proc/self/stat
[ "$own" = $$ ] || before=$found
while [ "$found" != "$before" ]; do
  before=$found
  for file in /proc/[0-9]*/stat; do
    read -r stat <"$file" || continue
    pid=\${stat%% *}
    set -- \${stat##*) }
    case $found in *" $pid "*) continue;; esac
    case " $roots$found" in *" $pid "*|*" $2 "*|*" $4 "*) kill -s STOP "$pid"; found="$found$pid ";; esac
  done
done
for pid in $found; do kill -s KILL "$pid"; done
for pid in $roots; do kill -s KILL -- "-$pid"; done`;

/** A shell that kills some processes, and all that they have started, if this process dies. */
export class Watchdog {
  #shell: ChildProcess | undefined;
  #watched = "";

  /** Replaces the processes that are watched. */
  watch(pids: readonly number[]): void {
    const line = pids.join(" ");
    if (line === this.#watched || process.platform === "win32") return;
    this.#watched = line;
    if (!this.#shell) {
      this.#shell = spawn("/bin/sh", ["-c", SCRIPT], {
        detached: true,
        stdio: ["pipe", "ignore", "ignore"],
      });
      // Without a shell there is no watchdog, and only an orderly end cleans up.
      this.#shell.on("error", () => {}).stdin?.on("error", () => {});
      this.#shell.unref();
    }
    this.#shell.stdin?.write(`${line}\n`);
  }

  /** Ends the shell, which then kills nothing. */
  close(): void {
    this.watch([]);
    this.#shell?.stdin?.end();
  }
}
