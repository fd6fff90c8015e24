import { choiceKey, isJson } from "./choice-key.ts";
import { DEFAULT_BITS, gridReader, quantize } from "./grid.ts";
import { show } from "./show.ts";
import type { ChoiceVariable, IntVariable, Json, RealVariable } from "./space.ts";

/** The values of an ordered variable, by level. */
export interface Scale {
  readonly levels: number;
  /** What a value must be, for an error message. */
  rule(): string;
  valueAt(level: number): unknown;
  /** Undefined for a value outside the variable. */
  levelOf(value: unknown): number | undefined;
}

/** The bits that hold `levels` levels. */
export function widthOf(levels: number): number {
  return levels === 1 ? 0 : (levels - 1).toString(2).length;
}

function within(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && value >= min && value <= max;
}

export function listScale(values: readonly Json[]): Scale {
  const positions = new Map(values.map((value, index) => [choiceKey(value), index]));
  return {
    levels: values.length,
    rule: () => `one of ${show(values)}`,
    valueAt: (level) => values[level],
    levelOf: (value) => (isJson(value) ? positions.get(choiceKey(value)) : undefined),
  };
}

function intScale({ min, max, step = 1 }: IntVariable): Scale {
  return {
    levels: Math.floor((max - min) / step) + 1,
    rule: () => `a whole number from ${min} to ${max}${step === 1 ? "" : ` in steps of ${step}`}`,
    valueAt: (level) => min + level * step,
    levelOf: (value) =>
      within(value, min, max) && Number.isInteger(value) && (value - min) % step === 0
        ? (value - min) / step
        : undefined,
  };
}

/** Value v owns the levels from log v to log (v + 1), so each doubling or decade gets as many. */
function logIntScale(variable: IntVariable): Scale {
  const { min, max } = variable;
  const linear = intScale(variable);
  const logOf = (value: number): number => Math.log1p((value - min) / min);
  const range = logOf(max + 1);
  // The narrowest value, `max`, gets at least eight levels.
  const levels = 2 ** Math.ceil(Math.log2(8 * (max + 1) * range));
  return {
    levels,
    rule: linear.rule,
    valueAt: (level) =>
      Math.min(max, min + Math.floor(min * Math.expm1(((level + 0.5) / levels) * range))),
    levelOf: (value) =>
      linear.levelOf(value) === undefined
        ? undefined
        : Math.floor(
            ((logOf(value as number) + logOf((value as number) + 1)) / 2 / range) * levels,
          ),
  };
}

function gridScale(variable: RealVariable): Scale {
  const { min, max } = variable;
  const grid = { ...variable, bits: variable.bits ?? DEFAULT_BITS };
  return {
    levels: min < max ? 2 ** grid.bits : 1,
    rule: () => `a number from ${min} to ${max}`,
    valueAt: gridReader(grid),
    levelOf: (value) => (within(value, min, max) ? quantize(value, grid) : undefined),
  };
}

/** The power of ten of the last digit that `x` is written with: −2 for 0.25. */
function lastDigit(x: number): number {
  if (x === 0) return Number.POSITIVE_INFINITY;
  const [digits, exponent] = Math.abs(x).toExponential().split("e");
  return Number(exponent) - Math.max(0, digits.length - 2);
}

/** Level → min + level·step, in decimal arithmetic where 15 digits hold it: 0.3, not 0.1 + 0.2. */
function stepReader(min: number, max: number, step: number): (level: number) => number {
  const exponent = Math.min(lastDigit(min), lastDigit(step));
  const unit = Number(`1e${exponent}`);
  const size = Math.max(-min, max);
  if (size / unit < 1e15) {
    const [first, stride] = [Math.round(min / unit), Math.round(step / unit)];
    if (exponent > 0 || exponent < -22) {
      return (level) => Number(`${first + level * stride}e${exponent}`);
    }
    // Both numbers are exact, so their quotient is the double nearest to the decimal.
    const divisor = Number(`1e${-exponent}`);
    return (level) => (first + level * stride) / divisor;
  }
  return (level) => {
    const x = min + level * step;
    if (level === 0) return min;
    const short = Math.abs(x) < 4 * Number.EPSILON * size ? 0 : Number(x.toPrecision(12));
    return Math.abs(short - x) < 4 * Number.EPSILON * size ? short : x;
  };
}

function stepScale({ min, max }: RealVariable, step: number): Scale {
  const rounding = 4 * Number.EPSILON * Math.max(-min, max);
  const top = Math.floor((max - min + rounding) / step);
  const read = stepReader(min, max, step);
  const last = top > 0 && read(top) > max - rounding ? max : read(top);
  const valueAt = (level: number): number => (level === top ? last : read(level));
  return {
    levels: top + 1,
    rule: () => `a number from ${min} to ${max} in steps of ${step}`,
    valueAt,
    levelOf(value) {
      if (typeof value !== "number") return undefined;
      const level = Math.max(0, Math.min(top, Math.round((value - min) / step)));
      const slack = rounding + 1e-9 * Math.min(step, Math.max(-min, max));
      return Math.abs(value - valueAt(level)) <= slack ? level : undefined;
    },
  };
}

export function scaleOf(variable: IntVariable | RealVariable | ChoiceVariable): Scale {
  if (variable.type === "choice") return listScale(variable.values);
  if (variable.type === "real") {
    return variable.step === undefined ? gridScale(variable) : stepScale(variable, variable.step);
  }
  return variable.log && variable.min < variable.max ? logIntScale(variable) : intScale(variable);
}
