import type { LineListeners } from "./child.ts";
import { type Reading, readScore, stepValue } from "./read-score.ts";
import { lastMatch, matchesIn, noMatch } from "./score-pattern.ts";

/** Finds the score in the output of a program that runs once. */
export interface ScoreFinder extends LineListeners {
  /** What the output so far amounts to. */
  reading(): Reading;
}

/** Takes the last line, or the last match. Standard error counts only if standard output has none. */
export function lastScore(pattern: RegExp | undefined): ScoreFinder {
  let lastLine: string | undefined;
  let inOutput: string | undefined;
  let inErrors: string | undefined;
  return {
    output(lines) {
      lastLine = lines.at(-1) ?? lastLine;
      if (pattern) inOutput = lastMatch(pattern, lines) ?? inOutput;
    },
    errors:
      pattern &&
      ((lines) => {
        inErrors = lastMatch(pattern, lines) ?? inErrors;
      }),
    reading() {
      const text = pattern ? (inOutput ?? inErrors) : lastLine;
      return pattern && text === undefined ? noMatch(lastLine) : readScore(text);
    },
  };
}

/** The run would warn that it has no use for the field `step`. */
function withoutStep(reading: Reading): Reading {
  if ("fault" in reading || typeof reading.score === "number") return reading;
  const { step: _, ...score } = Object(reading.score);
  return { ...reading, score };
}

/**
 * Takes every score for a step, and the last for the value. The first failure, such as `nan`, is
 * final. Standard error counts only until standard output has a score.
 */
export function everyScore(
  pattern: RegExp | undefined,
  onStep: (value: number) => void,
  onFailure: () => void,
): ScoreFinder {
  const fallback = lastScore(pattern);
  let last: Reading | undefined;
  let inOutput = false;

  function read(lines: readonly string[], isOutput: boolean): void {
    for (const text of pattern ? lines.flatMap((line) => matchesIn(pattern, line)) : lines) {
      if (last && "fault" in last) return;
      const reading = readScore(text);
      if ("fault" in reading && reading.stray) continue;
      last = reading;
      inOutput = isOutput;
      const value = stepValue(reading);
      if (value !== undefined) onStep(value);
      else if ("fault" in reading) onFailure();
    }
  }

  return {
    output(lines) {
      fallback.output(lines);
      read(lines, true);
    },
    errors(lines) {
      fallback.errors?.(lines);
      if (pattern && !inOutput) read(lines, false);
    },
    reading: () => (last ? withoutStep(last) : fallback.reading()),
  };
}
