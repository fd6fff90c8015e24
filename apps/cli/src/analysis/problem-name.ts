import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

const EXTENSION = /(?:\.[a-z][a-z\d]{0,4})?(?:\.gz)?$/i;

/** File names that say nothing of the problem, and leave that to their folder. */
const GENERIC = /^(?:problem|index|main|space|objective|score|evaluations|checkpoint|run)$/i;

function nameOfFile(path: string): string {
  const name = basename(path).replace(EXTENSION, "") || basename(path);
  return (GENERIC.test(name) && basename(dirname(resolve(path)))) || name;
}

/** What to call a problem that is given as a file, or as a command, which is named for its script. */
export function problemName(given: string): string {
  if (existsSync(given)) return nameOfFile(given);
  const words = given.split(" ");
  const script = words.find((word) => /^[^-{][^{}=]*\.[a-z]{1,4}$/i.test(word));
  if (script !== undefined) return nameOfFile(script);
  return given === "standard input" ? given : basename(words[0]);
}
