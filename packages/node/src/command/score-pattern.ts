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

/** Of the last match in `lines`: the first group that took part, or without one the whole match. */
export function lastMatch(pattern: RegExp, lines: readonly string[]): string | undefined {
  for (let i = lines.length - 1; i >= 0; i--) {
    const match = [...lines[i].matchAll(pattern)].filter(([whole]) => whole !== "").at(-1);
    if (match) return (match.slice(1).find((group) => group !== undefined) ?? match[0]).trim();
  }
  return undefined;
}

/** The fault of output that ended with `line` and held no match. */
export function noMatch(line: string | undefined): Reading {
  const last = line === undefined ? "" : `; its last line was ${quote(line)}`;
  return { fault: `printed nothing that --score-pattern matches${last}`, stray: true };
}
