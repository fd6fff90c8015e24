import type { ScaleOptions } from "@observablehq/plot";

/** One axis of a line chart. */
export interface Axis {
  readonly label: string;
  /** Zero has no place on a log axis, so it is drawn a step below the rest, at a tick named 0. */
  readonly log?: boolean;
  /** By default, that of the data. */
  readonly domain?: readonly [number, number];
}

/** An axis fitted to its data. */
export interface FittedAxis {
  readonly scale: ScaleOptions;
  readonly labels: readonly string[];
  /** Where a value is drawn. NaN for one that cannot be. */
  place(value: number): number;
}

/** Past this, a scale's own arithmetic would overflow. */
const LARGEST = 1e300;

function tickText(value: number): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(12));
  const text =
    size !== 0 && (size < 1e-3 || size >= 1e7)
      ? rounded.toExponential().replace("e+", "e")
      : rounded.toLocaleString("en-US", { maximumFractionDigits: 12 });
  return text.replaceAll("-", "−");
}

function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => (first + i) * step + 0);
}

function withTicks(domain: number[], ticks: Map<number, string>): Omit<FittedAxis, "place"> {
  return {
    labels: [...ticks.values()],
    scale: { type: "linear", domain, ticks: [...ticks.keys()], tickFormat: (at) => ticks.get(at) },
  };
}

function linearAxis(least: number, most: number, count: number): FittedAxis {
  const flat = most - least <= Math.max(1e-10 * Math.abs(most), 1 / LARGEST);
  const pad = flat ? (Math.abs(most) > 1e10 / LARGEST ? Math.abs(most) / 10 : 1) : 0;
  const [low, high] = [least - pad, most + pad];
  const rough = (high - low) / count;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough * 0.8) ?? 10);
  const ticks = new Map(multiples(step, low, high).map((at) => [at, tickText(at)]));
  return {
    ...withTicks([low, high], ticks),
    place: (value) => (Math.abs(value) <= LARGEST ? value : Number.NaN),
  };
}

/** Drawn as a linear axis of exponents. */
function logAxis(least: number, most: number, zero: boolean, count: number): FittedAxis {
  const top = Math.log10(most);
  // At least two powers of ten are in view, so that the axis can be read.
  const bottom = Math.min(Math.log10(least), Math.floor(top) - 1);
  const step = Math.ceil((top - bottom) / count);
  const ticks = new Map(multiples(step, bottom, top).map((at) => [at, tickText(10 ** at)]));
  const floor = bottom - Math.max(0.3, (top - bottom) / 6);
  if (zero) ticks.set(floor, "0");
  return {
    ...withTicks([zero ? floor : bottom, top], ticks),
    place(value) {
      if (!(Math.abs(value) <= LARGEST)) return Number.NaN;
      return value > 0 ? Math.log10(value) : floor;
    },
  };
}

/** `axis` with room for `values`, and about `count` ticks. */
export function fitAxis(axis: Axis, values: readonly number[], count: number): FittedAxis {
  const drawable = (axis.domain ?? values).filter((value) => Math.abs(value) <= LARGEST);
  const positive = drawable.filter((value) => value > 0);
  const log = axis.log && positive.length > 0;
  const spanned = log ? positive : drawable;
  const least = spanned.reduce((a, b) => Math.min(a, b), spanned[0] ?? 0);
  const most = spanned.reduce((a, b) => Math.max(a, b), least);
  if (log) return logAxis(least, most, positive.length < drawable.length, count);
  return linearAxis(least, most, count);
}

/** An axis whose values are the indices of `names`, with at most `count` of them named. */
export function levelAxis(names: readonly string[], count: number): FittedAxis {
  const stride = Math.ceil(names.length / count);
  const ticks = new Map([...names.entries()].filter(([i]) => i % stride === 0));
  return { ...withTicks([-0.5, names.length - 0.5], ticks), place: (value) => value };
}
