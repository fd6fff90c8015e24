import { quote, type Reading } from "./read-score.ts";

/** `pattern`, made ready for `lastMatch`. */
export function compilePattern(pattern: string | RegExp): RegExp {
  const flags = typeof pattern === "string" ? "" : pattern.flags.replace(/[gy]/g, "");
  let compiled: RegExp;
  try {
    compiled = new RegExp(pattern, `${flags}g`);
  } catch (error) {
    const reason = (error as Error).message.split(": ").at(-1);
    throw new RangeError(
      `the score pattern ${pattern} is no JavaScript regular expression: ${reason}`,
    );
  }
  const outsideClasses = compiled.source.replace(/\\[^n]|\[(?:\\.|[^\]\\])*\]/g, "");
  if (outsideClasses.includes("\\n")) {
    throw new RangeError(
      `the score pattern ${pattern} is matched against one line at a time; write ^ and $ for its ends`,
    );
  }
  return compiled;
}

/** Of each match in `line`: the first group that took part, or without one the whole match. */
export function matchesIn(pattern: RegExp, line: string): string[] {
  return [...line.matchAll(pattern)]
    .filter(([whole]) => whole !== "")
    .map(([whole, ...groups]) => (groups.find((group) => group !== undefined) ?? whole).trim());
}

/** The last of the matches in `lines`. */
export function lastMatch(pattern: RegExp, lines: readonly string[]): string | undefined {
  for (let i = lines.length - 1; i >= 0; i--) {
    const match = matchesIn(pattern, lines[i]).at(-1);
    if (match !== undefined) return match;
  }
  return undefined;
}

/** The fault of output that ended with `line` and held no match. */
export function noMatch(line: string | undefined): Reading {
  const last = line === undefined ? "" : `; its last line was ${quote(line)}`;
  return { fault: `printed nothing that --score-pattern matches${last}`, stray: true };
}
