import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { attempt } from "../attempt.ts";

/** Spaces, operators, expansions, a leading assignment, and the words that only a shell knows. */
const SHELL_SYNTAX =
  /[\s|&;<>$`*()]|^~|^\w+=|^(?:\.|cd|source|export|exec|eval|set|time|ulimit|for|if|while)$/;

export function looksLikeShell(word: string): boolean {
  return SHELL_SYNTAX.test(word);
}

function isFile(path: string): boolean {
  return attempt(() => statSync(path).isFile()) ?? false;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Throws unless execvp(3) would find `program`, which errors call `name`. Windows has other rules,
 * and finds out by trying.
 */
export function checkProgram(program: string, cwd: string, name = program): void {
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new RangeError(`cannot run ${name} in ${cwd}: there is no such folder`);
  }
  if (process.platform === "win32") return;
  const folders = program.includes("/")
    ? [""]
    : (process.env.PATH ?? "/usr/bin:/bin").split(delimiter);
  const files = folders.map((folder) => resolve(cwd, folder, program)).filter(isFile);
  if (files.some(isExecutable)) return;
  let remedy = "";
  if (isFile(resolve(cwd, program))) remedy = `; write ./${program}, or put its interpreter first`;
  else if (looksLikeShell(name)) {
    const assigns = /^\w+=\S*$/.test(name);
    const how = assigns ? `write env ${name} …` : "give each argument by itself, or use sh -c '…'";
    remedy = `; there is no shell, so ${how}`;
  }
  throw new RangeError(
    files.length > 0
      ? `cannot run ${name}: it is not executable; chmod +x it, or put its interpreter first`
      : `cannot run ${name}: no such program was found${remedy}`,
  );
}
