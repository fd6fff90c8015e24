import type { Dataset, Split } from "../dataset.ts";
import { groupRows } from "../split.ts";
import { type Kernel, LANES, plainKernel, TERM_WORDS } from "./plain-kernel.ts";
import { fitScale } from "./scale.ts";
import { simdKernel } from "./simd-kernel.ts";

/** A split in the kernel's memory. */
export interface Fold {
  /** Where the addresses of its training rows start, class after class; their targets follow. */
  readonly rows: number;
  /** Largest first, and only one in regression. `start` and `end` count training rows. */
  readonly classes: { label: number; start: number; end: number }[];
  readonly size: number;
  readonly test: readonly number[];
}

/** The nearest training rows of test rows. Rows that tie for the last place share it. */
export interface Neighbours {
  /** Calls `visit` for each test row of each split in turn, with distances over `subset`. */
  each(subset: readonly number[], visit: (fold: Fold, row: number) => void): void;
  /** During a visit: the share of the places that each of the fold's classes holds. */
  readonly shares: Float64Array;
  /** During a visit, in regression: the neighbours' mean target. */
  mean(): number;
}

/** Makes the block of memory that the loops of k-NN run over. */
export type KernelMaker = (bytes: number) => Kernel;

/**
 * Finds the `k` nearest training rows of the test rows of `splits`, for any set of feature indexes.
 * Scaling and imputation are learnt only from rows that some split trains on.
 */
export function findNeighbours(
  { features, labels, targets }: Dataset,
  splits: readonly Split[],
  k: number,
  createKernel: KernelMaker = (bytes) => simdKernel(bytes) ?? plainKernel(bytes),
): Neighbours {
  const byClass = (rows: readonly number[]): (readonly number[])[] =>
    targets ? [rows] : groupRows(labels, rows).sort((a, b) => b.length - a.length);
  const trained = [...new Set(splits.flatMap(({ train }) => train))];
  const used = [...new Set([...trained, ...splits.flatMap(({ test }) => test)])];
  // With the one more that the kernel may measure.
  const longest = 1 + Math.max(...splits.map(({ train }) => train.length));
  const classCount = byClass(trained).length;

  // Places in memory, in words. Those read as vectors come first, which keeps them aligned.
  const nearest = TERM_WORDS * features.length;
  const counts = nearest + LANES * Math.min(k, longest);
  const sums = counts + 2 * LANES * classCount;
  const distances = sums + 2 * LANES;
  const lists = distances + LANES * longest;
  const matrix = lists + 2 * splits.length * longest;
  const kernel = createKernel(4 * (matrix + used.length * features.length));
  const floats = new Float32Array(kernel.buffer);
  const ints = new Int32Array(kernel.buffer);

  const placeOf = new Int32Array(labels.length);
  for (const [i, row] of used.entries()) placeOf[row] = matrix + i * features.length;
  const caps = features.map((feature, j) => {
    const { place, cap } = fitScale(feature, trained);
    for (const row of used) floats[placeOf[row] + j] = place(feature.values[row]);
    return cap;
  });
  const folds = splits.map(({ train, test }, i): Fold => {
    const rows = lists + 2 * i * longest;
    let size = 0;
    const classes = byClass(train).map((group) => {
      const start = size;
      for (const row of group) {
        floats[rows + longest + size] = targets?.[row] ?? 0;
        ints[rows + size++] = 4 * placeOf[row];
      }
      return { label: labels[group[0]], start, end: size };
    });
    ints[rows + size] = ints[rows];
    return { rows, classes, size, test };
  });
  const shares = new Float64Array(classCount);
  let mean = 0;

  /** Counts, by class, the neighbours of the test rows from `first` on. */
  function countNeighbours(subset: number[], uncapped: number, fold: Fold, first: number): void {
    const { rows, classes, size, test } = fold;
    for (let lane = 0; lane < LANES && first + lane < test.length; lane++) {
      const place = placeOf[test[first + lane]];
      for (let i = 0; i < subset.length; i++) {
        floats[TERM_WORDS * i + lane] = floats[place + subset[i]];
      }
    }
    const end = nearest + LANES * Math.min(k, size);
    floats.fill(Number.POSITIVE_INFINITY, nearest, end);
    const capped = 4 * TERM_WORDS * uncapped;
    const termsEnd = 4 * TERM_WORDS * subset.length;
    kernel.measure(0, capped, termsEnd, 4 * rows, 4 * (rows + size), 4 * distances);
    kernel.keepNearest(4 * distances, 4 * (distances + LANES * size), 4 * nearest, 4 * end);
    for (let c = 0; c < classes.length; c++) {
      const from = distances + LANES * classes[c].start;
      const to = distances + LANES * classes[c].end;
      kernel.count(4 * from, 4 * to, 4 * (end - LANES), 4 * (counts + 2 * LANES * c));
    }
    if (!targets) return;
    const last = distances + LANES * size;
    kernel.sum(4 * distances, 4 * last, 4 * (end - LANES), 4 * (rows + longest), 4 * sums);
  }

  function shareOut({ classes, size }: Fold, lane: number): void {
    const places = Math.min(k, size);
    let free = places;
    let tied = 0;
    for (let c = 0, at = counts + lane; c < classes.length; c++, at += 2 * LANES) {
      free -= ints[at];
      tied += ints[at + LANES];
    }
    for (let c = 0, at = counts + lane; c < classes.length; c++, at += 2 * LANES) {
      shares[c] = (ints[at] * tied + ints[at + LANES] * free) / (places * tied);
    }
    if (targets)
      mean = (floats[sums + lane] + (floats[sums + LANES + lane] * free) / tied) / places;
  }

  return {
    shares,
    mean: () => mean,
    each(chosen, visit) {
      const uncapped = chosen.filter((j) => !Number.isFinite(caps[j]));
      const subset = uncapped.concat(chosen.filter((j) => Number.isFinite(caps[j])));
      for (let i = 0; i < subset.length; i++) {
        floats[TERM_WORDS * i + LANES] = caps[subset[i]];
        ints[TERM_WORDS * i + LANES + 1] = 4 * subset[i];
      }
      for (const fold of folds) {
        for (let i = 0; i < fold.test.length; i++) {
          if (i % LANES === 0) countNeighbours(subset, uncapped.length, fold, i);
          shareOut(fold, i % LANES);
          visit(fold, fold.test[i]);
        }
      }
    },
  };
}
