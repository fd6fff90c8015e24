import { resolve } from "node:path";
import { checkOptions, type Evaluator, optionRules } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
import { ProcessGroups } from "../processes/process-groups.ts";
import { type Job, POOL_RULES, type PoolOptions, poolSession } from "../worker-pool.ts";
import { checkProgram, looksLikeShell } from "./find-program.ts";
import { oneShotSlot } from "./one-shot-slot.ts";
import { PersistentSlot } from "./persistent-slot.ts";
import { parseTemplate } from "./placeholders.ts";
import { compilePattern } from "./score-pattern.ts";
import { warmedUp } from "./warm-up.ts";

/** The options of `commandEvaluator`. */
export interface CommandOptions extends PoolOptions {
  /** Keep each process alive: it reads a line of JSON, prints a line with the score, and repeats. */
  readonly persistent?: boolean;
  /** The folder that the command runs in. Default: the current one. */
  readonly cwd?: string;
  /** Finds the score in what the command prints: the first group of its last match in a line. */
  readonly scorePattern?: string | RegExp;
  /**
   * Read steps: every score that the command prints, of which the last is its value. A persistent
   * one prints `{"step": 3, "value": 0.41}`, and then reads `true` to go on or `false` to stop.
   */
  readonly steps?: boolean;
  /** The score is the command's own wall time in seconds, after one warm-up run. Make the run `noisy`. */
  readonly time?: boolean;
}

const RULES = {
  ...POOL_RULES,
  persistent: optionRules.boolean,
  steps: optionRules.boolean,
  time: optionRules.boolean,
  cwd: ["the name of a folder", (value: unknown) => typeof value === "string"],
  scorePattern: [
    "a regular expression",
    (value: unknown) => value instanceof RegExp || (typeof value === "string" && value !== ""),
  ],
} as const;

/**
 * Scores candidates by running `command`, a program and its arguments, without a shell. It gets the
 * candidate as a line of JSON on standard input, and in place of each `{name}` in its arguments. The
 * last line that it prints is the score: a number, or JSON with `value`, `constraints` and `metrics`.
 */
export function commandEvaluator(
  command: readonly string[],
  options: CommandOptions = {},
): Evaluator {
  if (!Array.isArray(command) || !command[0] || command.some((each) => typeof each !== "string")) {
    throw new TypeError('commandEvaluator: command must be a list such as ["python3", "score.py"]');
  }
  checkOptions("commandEvaluator", options, RULES);
  const { workers = 1, timeoutSeconds, retries, persistent, scorePattern, steps, time } = options;
  const misfit =
    time && (["persistent", "scorePattern", "steps"] as const).find((name) => options[name]);
  if (misfit) {
    throw new RangeError(
      `the time option scores a command by how long it runs, so it cannot have the ${misfit} option`,
    );
  }
  const pattern = scorePattern === undefined ? undefined : compilePattern(scorePattern);
  const settings = { timeout: timeoutSeconds, pattern, steps, time };
  const cwd = resolve(options.cwd ?? ".");
  return {
    open({ space, hasInstances = true }) {
      const template = parseTemplate(command, space, hasInstances);
      // A Redis worker may serve runs of both kinds.
      let plain = hasInstances ? undefined : template;
      const commandFor = (job: Job): string[] => {
        if (job.instance !== undefined) return template.fill(job.candidate, job.instance);
        plain ??= parseTemplate(command, space);
        return plain.fill(job.candidate);
      };
      const codec = createCodec(space);
      const sample = (): string[] => template.fill(codec.decode(codec.allocate()), 1);
      if (persistent && template.hasPlaceholder.includes(true)) {
        throw new RangeError(
          `${command[template.hasPlaceholder.indexOf(true)]}: a persistent command starts once, so it can have no placeholders; read each candidate from standard input`,
        );
      }
      if (!template.hasPlaceholder[0]) checkProgram(command[0], cwd);
      else if (looksLikeShell(template.literal[0])) checkProgram(sample()[0], cwd, command[0]);
      const groups = new ProcessGroups();
      // Python would otherwise hold its answers back until a buffer fills.
      const env = persistent || steps ? { PYTHONUNBUFFERED: "1", ...process.env } : process.env;
      const launch = { cwd, env: { ...env, PDT_EVALUATION: undefined }, groups };
      const slots = Array.from({ length: workers }, () =>
        persistent
          ? new PersistentSlot(sample(), launch, settings)
          : oneShotSlot(commandFor, launch, settings),
      );
      const session = poolSession(time ? warmedUp(slots) : slots, retries);
      return {
        ...session,
        async close() {
          await session.close();
          groups.close();
        },
      };
    },
  };
}
