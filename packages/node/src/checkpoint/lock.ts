import { randomInt } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../attempt.ts";
import { ClaimWatcher, describeClaim, isClaim, newClaim, startHeartbeat } from "./claims.ts";

/** The least wait: a claim may be that of a run that is about to withdraw it. */
const LEAST_WAIT_MILLISECONDS = 200;

/** Waiters sleep for a random time up to this, so that they seldom claim at the same moment. */
const PAUSE_MILLISECONDS = 100;

const FOLDER_ATTEMPTS = 20;

const DRAFT = "draft-";

/** The right to write a file. */
export interface Lock {
  /**
   * Where to write the file's next version. Call `check` once it exists, and then rename it into
   * place: a run that takes the lock away removes the draft, so that no late rename succeeds.
   */
  readonly draft: string;
  /** Throws if the lock was taken away, as it is from a run that seems dead. */
  check(): void;
  release(): void;
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function addClaim(folder: string, claim: string): void {
  for (let tries = 1; ; tries++) {
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, claim), "");
      return;
    } catch (error) {
      // Another run removes the folder as it leaves.
      if (Object(error).code !== "ENOENT" || tries === FOLDER_ATTEMPTS) throw error;
    }
  }
}

function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (Object(error).code === "ENOENT") return [];
    throw error;
  }
}

function withdraw(folder: string, claim: string): void {
  attempt(() => rmSync(join(folder, claim)));
  attempt(() => rmdirSync(folder));
}

/**
 * A run puts its claim in the folder and only then looks for others, so of two that start together
 * at least one sees the other. If both do, both withdraw and try again.
 */
function acquire(folder: string, own: string, name: string, waitSeconds: number): void {
  const watcher = new ClaimWatcher();
  const firstSeen = new Map<string, number>();
  let waited = 0;
  /** Clears away the claims of dead runs, and throws for one that has been in the way too long. */
  const isFree = (): boolean => {
    let free = true;
    for (const claim of listFolder(folder)) {
      if (claim === own || !isClaim(claim)) continue;
      const state = watcher.judge(join(folder, claim), claim, waited);
      if (state === "dead") rmSync(join(folder, claim), { force: true });
      else free = false;
      const since = firstSeen.get(claim) ?? waited;
      firstSeen.set(claim, since);
      if (state === "alive" && waited - since > 1000 * waitSeconds + LEAST_WAIT_MILLISECONDS) {
        throw new RangeError(
          `${name} is in use by another run (${describeClaim(claim)}); stop that run, or name another file`,
        );
      }
    }
    return free;
  };
  for (;;) {
    if (isFree()) {
      addClaim(folder, own);
      if (isFree()) return;
      withdraw(folder, own);
    }
    const milliseconds = randomInt(5, PAUSE_MILLISECONDS);
    pause(milliseconds);
    waited += milliseconds;
  }
}

/**
 * Takes `file` for this run, by a claim in the folder `file`.lock. Waits up to `waitSeconds` for
 * each run that holds it first. Errors call it `name`.
 */
export function lock(file: string, name: string, waitSeconds = 0): Lock {
  const folder = `${file}.lock`;
  const claim = newClaim();
  const leave = (): void => withdraw(folder, claim);
  try {
    acquire(folder, claim, name, waitSeconds);
    for (const left of listFolder(folder)) {
      if (left.startsWith(DRAFT)) rmSync(join(folder, left), { force: true });
    }
  } catch (error) {
    leave();
    throw error;
  }
  const stopHeartbeat = startHeartbeat(join(folder, claim));
  process.once("exit", leave);
  return {
    draft: join(folder, DRAFT + claim),
    check() {
      if (existsSync(join(folder, claim))) return;
      const message = `this run has lost its lock on ${name}, and writes nothing more: another run took it over while this one was paused or cut off, or the folder ${name}.lock was removed`;
      throw Object.assign(new Error(message), { code: "ERR_PDT_LOCK_LOST" });
    },
    release() {
      stopHeartbeat();
      process.off("exit", leave);
      leave();
    },
  };
}
