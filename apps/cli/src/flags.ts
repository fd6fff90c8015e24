import { type Command, InvalidArgumentError, Option } from "commander";

export function numberParser(
  rule: string,
  test: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text.replaceAll("_", ""));
    if (!test(value)) throw new InvalidArgumentError(`It must be ${rule}.`);
    return value;
  };
}

export const parseNumber = numberParser("a number", Number.isFinite);
export const parsePositive = numberParser("a number above 0", (x) => Number.isFinite(x) && x > 0);

export function wholeParser(
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  const range =
    most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return numberParser(
    `a whole number ${range}`,
    (x) => Number.isInteger(x) && x >= least && x <= most,
  );
}

/** Adds the names of a comma-separated list to those of the flag's earlier uses. */
export function parseNames(text: string, earlier: string[] = []): string[] {
  const names = text.split(/(?<!\\),/).map((name) => name.replaceAll("\\,", ",").trim());
  return [...earlier, ...names];
}

function parseDirections(text: string): Record<string, string> {
  const pairs = parseNames(text).map((part) => {
    const [, name, start] = /^(.+?)\s*=\s*(min|max)(?:imi[sz]e)?$/.exec(part) ?? [];
    if (name) return [name, `${start}imize`];
    throw new InvalidArgumentError(`Write "${part}" as NAME=minimize or NAME=maximize.`);
  });
  const directions = Object.fromEntries(pairs);
  if (Object.keys(directions).length === pairs.length) return directions;
  throw new InvalidArgumentError("It names an objective twice.");
}

const flag = (name: string, help: string, parse?: (text: string) => unknown) => (): Option =>
  parse ? new Option(name, help).argParser(parse) : new Option(name, help);

/** The flags that mean the same in every command that has them. */
const FLAGS = {
  algorithm: flag("--algorithm <name>", "auto (default), pdt, ga, bpso, …"),
  maximize: flag("--maximize", "higher values are better"),
  directions: flag(
    "--directions <list>",
    "several objectives, such as size=minimize,speed=maximize",
    parseDirections,
  ),
  seed: flag(
    "--seed <n>",
    "repeat a run exactly",
    numberParser("a whole number", Number.isSafeInteger),
  ),
  maxEvaluations: flag("--max-evaluations <n>", "stop after this many evaluations", wholeParser(1)),
  maxSeconds: flag("--max-seconds <s>", "stop after this long", parsePositive),
  stopAt: flag("--stop-at <value>", "stop at a value this good", parseNumber),
  batchSize: flag("--batch-size <n>", "candidates evaluated at once (auto: 8)", wholeParser(1)),
  noisy: flag("--noisy", "the same candidate may score differently: repeat it as needed"),
  instances: flag(
    "--instances <source>",
    "optimise the mean over instances: a folder, a file that lists them, or a number N for 1 to N",
  ),
  expensive: flag(
    "--expensive",
    "spend milliseconds choosing each candidate, to need fewer (default with up to 500 evaluations)",
  ),
  noExpensive: flag("--no-expensive", "choose candidates quickly, even with a small budget"),
  from: (): Option =>
    new Option(
      "--from <file>",
      "earlier results or starting points: a checkpoint, or a table named as the variables",
    ).argParser((path, earlier: string[] = []) => [...earlier, path]),
  valueColumn: flag(
    "--value-column <name>",
    'the column of --from that holds the value, if not "value"',
  ),
  workers: flag("--workers <n>", "how many to run in parallel", wholeParser(1, 1024)),
  checkpoint: flag("--checkpoint <file>", "keep the run in this file, and resume from it"),
  redis: flag("--redis <url>", "share the work with pdt worker processes through this Redis"),
  delimiter: flag("--delimiter <char>", "what separates cells: a character, tab or space"),
  encoding: flag("--encoding <name>", "the file's encoding, such as windows-1251"),
  decimal: (): Option => new Option("--decimal <mark>", "the decimal mark").choices([".", ","]),
  sheet: flag("--sheet <name>", "the sheet of an .xlsx workbook, by name or number"),
  out: flag("--out <dir>", "write the results and a report into this folder"),
  json: flag("--json", "print the result as one JSON object"),
  quiet: flag("--quiet", "show no progress"),
};

/** The shared flags as commander parses them. */
export interface Flags {
  readonly algorithm?: string;
  readonly maximize?: boolean;
  readonly directions?: Readonly<Record<string, "minimize" | "maximize">>;
  readonly seed?: number;
  readonly maxEvaluations?: number;
  readonly maxSeconds?: number;
  readonly stopAt?: number;
  readonly batchSize?: number;
  readonly noisy?: boolean;
  readonly instances?: string;
  readonly expensive?: boolean;
  readonly from?: readonly string[];
  readonly valueColumn?: string;
  readonly workers?: number;
  readonly checkpoint?: string;
  readonly redis?: string;
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly decimal?: "." | ",";
  readonly sheet?: string;
  readonly out?: string;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

/** The flags of every command that makes one run. `runSearch` acts on them. */
export const RUN_FLAGS = [
  "algorithm",
  "seed",
  "maxEvaluations",
  "maxSeconds",
  "stopAt",
  "checkpoint",
  "out",
  "json",
  "quiet",
] as const;

/** The flags of every command that reads a table. */
export const TABLE_FLAGS = ["delimiter", "encoding", "decimal", "sheet"] as const;

/** The flags of every command that takes earlier results. */
export const FROM_FLAGS = ["from", "valueColumn", ...TABLE_FLAGS] as const;

export function addFlags(command: Command, ...names: (keyof typeof FLAGS)[]): Command {
  for (const name of names) command.addOption(FLAGS[name]());
  return command;
}
