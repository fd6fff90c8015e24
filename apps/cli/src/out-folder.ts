import { accessSync, constants, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const CAUSES: Record<string, string> = {
  EEXIST: "this is a file, not a folder",
  ENOTDIR: "part of this path is a file, not a folder",
  EACCES: "there is no permission to write there",
  EROFS: "there is no permission to write there",
  ENOSPC: "the disk is full",
};

function explain(path: string, error: unknown): string {
  return `--out ${path}: ${CAUSES[Object(error).code] ?? Object(error).message}`;
}

export function sameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** Makes the folder of `--out`. Call it before the work, so that a bad path costs none. */
export function prepareOutFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw new RangeError(explain(path, error));
  }
}

/** Writes `files` (name → content) into the folder of `--out`. A name may hold subfolders. */
export function writeOutFiles(path: string, files: Readonly<Record<string, string>>): void {
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(path, name)), { recursive: true });
      writeFileSync(join(path, name), content);
    }
  } catch (error) {
    throw new Error(explain(path, error));
  }
}
