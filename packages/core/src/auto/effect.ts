/** After so many changes in a row that left the score as it was, a thing begins to seem idle. */
export const TIES_TOLERATED = 12;

/**
 * What is left, from 1 down, of the case for trying a thing whose last `ties` changes had no effect.
 * It is never 0, for the thing may matter later, yet the tries grow only as the cube root of the run.
 */
export function effectAfter(ties: number, tolerated: number = TIES_TOLERATED): number {
  const ratio = tolerated / Math.max(tolerated, ties);
  return ratio * ratio;
}
