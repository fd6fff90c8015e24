import type { Outcome } from "@pdt-opt/core";
import { TABLE_FLAGS } from "../../flags.ts";
import type { TellFlags } from "./flags.ts";

function readValue(text: string): Outcome {
  if (text.trimStart().startsWith("{")) {
    try {
      return JSON.parse(text);
    } catch (error) {
      throw new SyntaxError(`the result is not JSON: ${(error as Error).message}`);
    }
  }
  const plain = text.trim().replace(/^([+-]?)inf(?:inity)?$/i, "$1Infinity");
  if (/^nan$/i.test(plain)) return { error: "told NaN" };
  if (plain === "" || Number.isNaN(Number(plain))) {
    throw new RangeError(
      `the value must be a number such as -3.25, not "${text}"; for a failure, give --failed REASON`,
    );
  }
  return Number(plain);
}

/** The one result that the arguments give. */
export function readResult(
  numberText: string,
  value: string | undefined,
  flags: TellFlags,
): { number: number; outcome: Outcome } {
  if (!/^\d+$/.test(numberText)) {
    throw new RangeError(
      `"${numberText}" is not a candidate's number; give a sheet alone, or a number and its value`,
    );
  }
  const unused = TABLE_FLAGS.find((name) => flags[name] !== undefined);
  if (unused) throw new RangeError(`--${unused} is for a sheet, not for one result`);
  if ((value === undefined) === (flags.failed === undefined)) {
    throw new RangeError(`give number ${numberText} either a value or --failed REASON`);
  }
  const outcome = value === undefined ? { error: flags.failed || "failed" } : readValue(value);
  return { number: Number(numberText), outcome };
}
