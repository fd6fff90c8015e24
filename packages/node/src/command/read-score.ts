import { isFailure, type Metrics, type Score } from "@pdt-opt/core";

/** Fortran writes D or Q for E, and no letter at all before an exponent of three digits. */
const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+)|(?<=\.\d+)([+-]\d{3}))?$/i;
const INFINITY = /^([+-]?)inf(?:inity)?$/i;
const NOT_A_NUMBER = /^[+-]?nan$/i;

/** A string, or one of the numbers that Python's json module writes and JSON itself lacks. */
const STRING_OR_SPECIAL = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN/g;

const PATTERN_HINT = "(--score-pattern can find one in other text)";

/** How a command's answers are read, and for how many seconds each is awaited. */
export interface ReadSettings {
  readonly timeout: number | undefined;
  readonly pattern: RegExp | undefined;
  readonly steps: boolean | undefined;
}

/** What may come with a score or with a failure. */
interface Details {
  readonly constraints?: number[];
  readonly metrics?: Metrics;
}

/** A score, or what went wrong. `stray` text was not meant as an answer. */
export type Reading = { readonly details?: Details } & (
  | { readonly score: Score }
  | { readonly fault: string; readonly stray?: boolean }
);

export function quote(text: string): string {
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
}

function parseNumber(written: string): number | undefined {
  const text = written.replaceAll("−", "-");
  const [, digits, exponent, bareExponent] = NUMBER.exec(text) ?? [];
  if (digits !== undefined) return Number(`${digits}e${exponent ?? bareExponent ?? 0}`);
  const infinite = INFINITY.exec(text);
  return infinite ? Number(`${infinite[1]}Infinity`) : undefined;
}

function parseJson(line: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(
      line.replace(STRING_OR_SPECIAL, (word) => (word[0] === '"' ? word : `{"$number":"${word}"}`)),
      (_, part) => (typeof part?.$number === "string" ? Number(part.$number) : part),
    );
  } catch {
    return undefined;
  }
}

function readFields(data: Record<string, unknown>, printed: string): Reading {
  const { value, constraints, metrics, error, ...others } = data;
  const list = [constraints ?? []].flat();
  const numeric = list.every((each) => typeof each === "number");
  const details: Details = {
    ...(numeric && constraints !== undefined && constraints !== null && { constraints: list }),
    ...(metrics !== undefined && metrics !== null && { metrics: metrics as Metrics }),
  };
  // Only an error that would spoil a good value counts: not null, nor a measurement such as 0.03.
  if (isFailure({ value: 0, error })) {
    const message = Object(error).message ?? error;
    const text = typeof message === "string" ? message : JSON.stringify(error);
    return { fault: `reported: ${text.slice(0, 1000)}`, details };
  }
  // The run knows whether it has several objectives, and checks their values by name.
  const several =
    !("value" in data) && "values" in data && Object(data.values).constructor === Object;
  if (!("value" in data) && !several) {
    return { fault: `${printed}, which has no "value" ${PATTERN_HINT}`, stray: true, details };
  }
  if (
    several
      ? data.values === null || Object.values(Object(data.values)).includes(null)
      : typeof value !== "number" || Number.isNaN(value)
  ) {
    return {
      fault: `${printed}, whose ${several ? '"values" are not all numbers' : '"value" is not a number'}`,
      details,
    };
  }
  const misspelt = Object.keys(data).some((key) => /^constr/i.test(key));
  if (constraints === undefined && misspelt) return { fault: `${printed}; write "constraints"` };
  if (!numeric || list.some(Number.isNaN)) {
    return { fault: `${printed}, whose "constraints" are not a list of numbers` };
  }
  // The run says which fields it does not use.
  const rest = { ...others, ...(Boolean(error) && { error }), ...details };
  const score = Object.keys(rest).length > 0 ? { ...(!several && { value }), ...rest } : value;
  return { score: score as Score, details };
}

/** The score that a line of output spells, or what is wrong with it. */
export function readScore(line: string | undefined): Reading {
  if (line === undefined) return { fault: `printed no score ${PATTERN_HINT}`, stray: true };
  const score = parseNumber(line);
  if (score !== undefined) return { score };
  const printed = `printed ${quote(line)}`;
  if (NOT_A_NUMBER.test(line)) return { fault: `${printed}, which is not a number` };
  const data = line.startsWith("{") ? parseJson(line) : undefined;
  if (data !== undefined) return readFields(data, printed);
  const fault = `${printed}, which is neither a number nor JSON with a "value" ${PATTERN_HINT}`;
  return { fault, stray: true };
}

/** Whether `line` is JSON with a field `step`. */
export function marksStep(line: string): boolean {
  return line.startsWith("{") && parseJson(line)?.step !== undefined;
}

/** The one number that `reading` holds. A failure has none, nor has a score of several objectives. */
export function stepValue(reading: Reading): number | undefined {
  if ("fault" in reading) return undefined;
  return typeof reading.score === "number" ? reading.score : reading.score.value;
}
