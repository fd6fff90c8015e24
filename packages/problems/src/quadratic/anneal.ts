import { drawTolerances } from "../metropolis.ts";
import type { Repair } from "../problem.ts";
import type { QuadraticForm } from "./form.ts";
import { Spins } from "./spins.ts";

const MAX_NANOSECONDS = 1.5e8;
/** Temperatures, as shares of the typical spread of a flip's gain. */
const HOTTEST = 0.45;
const MILDEST = 0.15;
const COLDEST = 0.06;
/** A dense form must cool further: to this share of a mean coupling. */
const COLDEST_PER_COUPLING = 0.17;
/** In the last share of its sweeps the temperature falls to 0, which settles the weak couplings. */
const QUENCH = 0.05;
const PATCH = 1_000;
const PATCH_SWEEPS = 500;
const VISITS_PER_CLOCK_CHECK = 20_000;
const TOLERANCES = 4_096;

/** The mean over coupled variables of √Σ (coupling / 2)², which sets where the form freezes. */
function spreadOf({ linear, couplings: { start, value } }: QuadraticForm): number {
  let sum = 0;
  let coupled = 0;
  for (let i = 0; i < linear.length; i++) {
    let squares = 0;
    for (let k = start[i]; k < start[i + 1]; k++) squares += value[k] * value[k];
    sum += Math.sqrt(squares) / 2;
    if (squares > 0) coupled++;
  }
  return sum / Math.max(1, coupled);
}

/** The sweeps of one repair, and about how long they take. */
export function annealingEffort({ linear, couplings }: QuadraticForm): {
  sweeps: number;
  nanoseconds: number;
} {
  const perSweep = 7 * linear.length + 0.15 * couplings.index.length;
  const sweeps = Math.ceil(Math.min(2 * linear.length, MAX_NANOSECONDS / perSweep));
  return { sweeps, nanoseconds: sweeps * perSweep + 10 * couplings.index.length };
}

/** Up to `PATCH` variables around `centre`, nearest first. */
function patchAround({ couplings: { start, index } }: QuadraticForm, centre: number): Int32Array {
  const patch = new Set([centre]);
  for (const i of patch) {
    for (let k = start[i]; k < start[i + 1] && patch.size < PATCH; k++) patch.add(index[k]);
  }
  return Int32Array.from(patch);
}

/**
 * One-flip local search by simulated annealing, from a random temperature so that some repairs stay
 * near the proposal and others roam. In a large sparse form, one pass gains here and loses there; so
 * half of those repairs anneal patch by patch, and keep only what gains.
 */
export function annealingRepair(form: QuadraticForm): Repair {
  const size = form.linear.length;
  const all = Int32Array.from(form.linear.keys());
  const spread = spreadOf(form);
  const { value } = form.couplings;
  const meanCoupling = value.reduce((sum, each) => sum + Math.abs(each), 0) / (value.length || 1);
  const coldest = Math.min(COLDEST * spread, COLDEST_PER_COUPLING * meanCoupling);
  const { sweeps } = annealingEffort(form);
  const tolerances = drawTolerances(TOLERANCES + 2 * size);
  const patchy = size > 4 * PATCH && form.couplings.index.length < 16 * size;

  return (best, { random, shouldStop }) => {
    const spins = new Spins(form, best);
    spins.descend(all);
    best.set(spins.bits);

    const anneal = (region: Int32Array, length: number): void => {
      const hottest = spread * (MILDEST + (HOTTEST - MILDEST) * random.float());
      const sweepsPerCheck = Math.ceil(VISITS_PER_CLOCK_CHECK / region.length);
      for (let done = 0; done < length; done++) {
        if (done % sweepsPerCheck === 0 && shouldStop()) break;
        const left = 1 - done / length;
        const temperature = (coldest + (hottest - coldest) * left) * Math.min(1, left / QUENCH);
        spins.sweep(region, temperature, tolerances, random.below(TOLERANCES + size));
      }
      spins.descend(region);
      spins.undoLosses(region, best);
    };

    if (patchy && random.float() < 0.5) {
      for (let visits = sweeps * size; visits > 0 && !shouldStop(); ) {
        const patch = patchAround(form, random.below(size));
        const length = Math.min(PATCH_SWEEPS, 2 * patch.length);
        anneal(patch, length);
        visits -= PATCH + length * patch.length;
      }
    } else {
      anneal(all, sweeps);
    }
    spins.descend(all);
    best.set(spins.bits);
  };
}
