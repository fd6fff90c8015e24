import { sum, sumOfSquares } from "./matrix.ts";
import { rank } from "./rank.ts";
import { checkSample, type Sample, show } from "./sample.ts";

/** Independent samples, ranked all together. */
export interface PooledRanks {
  meanRanks: number[];
  /** The mean and the sample variance of all the ranks. */
  centre: number;
  variance: number;
}

/** Throws unless `groups` is two or more samples, of finite numbers or those that `allows`. */
export function checkGroups(
  name: string,
  groups: readonly Sample[],
  allows?: (value: unknown) => boolean,
): void {
  if (!Array.isArray(groups)) {
    throw new TypeError(`${name} must be an array of samples, not ${show(groups)}`);
  }
  if (groups.length < 2) {
    throw new RangeError(`${name} has ${groups.length} samples: it needs at least 2`);
  }
  for (const [j, group] of groups.entries()) checkSample(`${name}[${j}]`, group, 1, allows);
}

/** Checks `groups` and ranks their values together. */
export function pooledRanks(groups: readonly Sample[], tieCorrection: boolean): PooledRanks {
  checkGroups("groups", groups);
  const ranks = rank(groups.flatMap((group) => Array.from(group)));
  const n = ranks.length;
  const centre = (n + 1) / 2;
  let end = 0;
  const meanRanks = groups.map(({ length }) => {
    end += length;
    return sum(ranks.slice(end - length, end)) / length;
  });
  const variance = tieCorrection ? sumOfSquares(ranks, centre) / (n - 1) : (n * (n + 1)) / 12;
  return { meanRanks, centre, variance };
}
