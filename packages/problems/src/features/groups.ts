import type { Random } from "@pdt-opt/core";
import type { Dataset, Split } from "./dataset.ts";
import { crossValidation, groupRows, holdOut } from "./split.ts";

/** An interval needs a spread, and so two. */
const FEWEST_TEST_GROUPS = 2;

/** The groups of `rows`, as the units of a split. */
interface Units {
  readonly all: number[];
  /** Each group's stratum: the rarest class in it, or in regression its median row's. */
  readonly strata: Int32Array;
  rowsOf(split: Split): Split;
}

function unitsOf({ labels, targets }: Dataset, groups: Int32Array, rows: readonly number[]): Units {
  const members = groupRows(groups, rows);
  const sizes = new Map(groupRows(labels, rows).map((each) => [labels[each[0]], each.length]));
  const sizeOf = (label: number): number => sizes.get(label) as number;
  const strata = Int32Array.from(members, (group) => {
    const own = Int32Array.from(group, (row) => labels[row]);
    if (targets) return own.sort()[own.length >> 1];
    return own.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
  });
  const expand = (units: readonly number[]): number[] =>
    units.flatMap((unit) => members[unit]).sort((a, b) => a - b);
  return {
    all: [...members.keys()],
    strata,
    rowsOf: ({ train, test }) => ({ train: expand(train), test: expand(test) }),
  };
}

/** Sets aside `share` of `rows`, up to `most`; or that share of their groups, if they have any. */
export function holdOutShare(
  dataset: Dataset,
  rows: readonly number[],
  share: number,
  most: number,
  random: Random,
): Split {
  const { labels, groups } = dataset;
  if (!groups) return holdOut(labels, rows, Math.min(Math.ceil(share * rows.length), most), random);
  const { all, strata, rowsOf } = unitsOf(dataset, groups, rows);
  const count = Math.ceil(Math.min(share, most / rows.length) * all.length);
  return rowsOf(holdOut(strata, all, Math.max(FEWEST_TEST_GROUPS, count), random));
}

/** At most `folds` stratified folds of `rows`, none of which divides a group. */
export function foldsOf(
  dataset: Dataset,
  rows: readonly number[],
  folds: number,
  random: Random,
): Split[] {
  const { labels, groups } = dataset;
  if (!groups) return crossValidation(labels, rows, Math.min(folds, rows.length), random);
  const { all, strata, rowsOf } = unitsOf(dataset, groups, rows);
  if (all.length < 2) {
    throw new RangeError(
      "the rows of the search are all of one group, so they cannot be cross-validated: let it use more rows, or group them more finely",
    );
  }
  return crossValidation(strata, all, Math.min(folds, all.length), random).map(rowsOf);
}

/** How many independent trials `rows` are worth if those of a group all fare alike (Kish's size). */
export function trialsIn({ groups }: Dataset, rows: readonly number[]): number {
  if (!groups) return rows.length;
  return (
    rows.length ** 2 / groupRows(groups, rows).reduce((sum, { length }) => sum + length ** 2, 0)
  );
}
