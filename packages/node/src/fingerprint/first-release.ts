// How the first release named code, by which its checkpoints are still known. Never change it.
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { digest } from "./digest.ts";
import { withoutRunSettings } from "./run-settings.ts";

export interface FirstFingerprint {
  readonly name: string;
  /** Whether an edit of this code could have left that name as it was. */
  readonly mayMissEdits: boolean;
}

const MAX_SOURCE_BYTES = 16 << 20;

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.{1,2}\/[^"']+)["']/g;

const BUDGET =
  /\b(?:maxEvaluations|maxIterations|maxSeconds|patience|concurrency)\s*:\s*[\d_.e]+\s*,?/g;

/** Undefined for all but a text file. Line ends are evened out, since git may change them. */
function readSource(path: string): string | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_SOURCE_BYTES) return undefined;
    const text = readFileSync(path, "utf8");
    return text.includes("\0") ? undefined : text.replaceAll("\r\n", "\n");
  } catch {
    return undefined;
  }
}

function findImport(path: string): string | undefined {
  const guesses = ["", ".ts", ".js", "/index.ts", "/index.js"].map((end) => path + end);
  return [...guesses, path.replace(/js$/, "ts")].find((guess) => readSource(guess) !== undefined);
}

/** `imports` are the files that are now known to count. */
export function firstModuleFingerprint(path: string, imports: readonly string[]): FirstFingerprint {
  const files = new Set([resolve(path)]);
  const sources: string[] = [];
  for (const file of files) {
    const source = readSource(file) ?? "";
    sources.push(sources.length > 0 ? source : source.replace(BUDGET, "").replace(/[\s,]+/g, " "));
    for (const [, name] of source.matchAll(RELATIVE_IMPORT)) {
      const found = findImport(resolve(dirname(file), name));
      if (found) files.add(found);
    }
  }
  const code = withoutRunSettings(readSource(path) ?? "", resolve(path)).join("\0");
  const mayMissEdits = imports.length >= files.size || code.search(BUDGET) >= 0;
  return { name: digest(...sources), mayMissEdits };
}

/** `files` are those that are now known to count. */
export function firstCommandFingerprint(
  [program, ...args]: readonly string[],
  files: readonly string[],
): FirstFingerprint {
  const own = program.includes("/") ? readSource(program) : undefined;
  const at = args.findIndex((argument) => !argument.startsWith("-"));
  const isScript =
    own === undefined && /\.(py|[cm]?[jt]s|sh|bash|r|rb|pl|jl|m|lua|php)$/i.test(args[at]);
  const script = isScript ? readSource(args[at]) : own;
  const words = args.map((argument, i) => (isScript && i === at ? basename(argument) : argument));
  const mayMissEdits = files.length > (script === undefined ? 0 : 1);
  return { name: digest(basename(program), ...words, script ?? ""), mayMissEdits };
}
