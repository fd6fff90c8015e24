/** Query rows handled at once. One 32-bit word for each makes a line. */
export const LANES = 16;

/** Words in a term: a line of the queries' values, the cap, the column's offset, and padding. */
export const TERM_WORDS = 20;

/** The inner loops of k-NN over one block of memory. Arguments are byte addresses; no range is empty. */
export interface Kernel {
  readonly buffer: ArrayBuffer;
  /**
   * For each address of a row in `rows`, writes a line of squared distances, summed over `terms`.
   * Terms before `capped` have no cap. An odd count of rows may be rounded up: leave room for that.
   */
  measure(
    terms: number,
    capped: number,
    termsEnd: number,
    rows: number,
    rowsEnd: number,
    distances: number,
  ): void;
  /** The lines of `nearest`, which start as Infinity, keep each lane's smallest in rising order. */
  keepNearest(distances: number, distancesEnd: number, nearest: number, nearestEnd: number): void;
  /** Writes two lines of `counts`: how many distances are below the line `radius`, and equal to it. */
  count(distances: number, distancesEnd: number, radius: number, counts: number): void;
  /** Writes two lines of `sums`: of the `targets`, one for each distance, of those same two sets. */
  sum(distances: number, distancesEnd: number, radius: number, targets: number, sums: number): void;
}

/** The kernel for engines without WebAssembly SIMD. It gives the same bits as kernel.wat. */
export function plainKernel(bytes: number): Kernel {
  const buffer = new ArrayBuffer(bytes);
  const floats = new Float32Array(buffer);
  const ints = new Int32Array(buffer);
  const { fround, min, max } = Math;
  return {
    buffer,
    measure(terms, _capped, termsEnd, rows, rowsEnd, distances) {
      for (let row = rows >> 2, out = distances >> 2; row < rowsEnd >> 2; row++) {
        for (let lane = 0; lane < LANES; lane++) {
          let d = 0;
          for (let term = terms >> 2; term < termsEnd >> 2; term += TERM_WORDS) {
            const value = floats[(ints[row] + ints[term + LANES + 1]) >> 2];
            const x = fround(floats[term + lane] - value);
            d = fround(d + min(fround(x * x), floats[term + LANES]));
          }
          floats[out++] = d;
        }
      }
    },
    keepNearest(distances, distancesEnd, nearest, nearestEnd) {
      for (let i = 0; i < (distancesEnd - distances) >> 2; i++) {
        let d = floats[(distances >> 2) + i];
        for (let at = (nearest >> 2) + (i % LANES); at < nearestEnd >> 2; at += LANES) {
          const kept = floats[at];
          floats[at] = min(kept, d);
          d = max(kept, d);
        }
      }
    },
    count(distances, distancesEnd, radius, counts) {
      ints.fill(0, counts >> 2, (counts >> 2) + 2 * LANES);
      for (let lane = 0; lane < LANES; lane++) {
        const limit = floats[(radius >> 2) + lane];
        for (let at = (distances >> 2) + lane; at < distancesEnd >> 2; at += LANES) {
          if (floats[at] <= limit) ints[(counts >> 2) + lane + (floats[at] < limit ? 0 : LANES)]++;
        }
      }
    },
    sum(distances, distancesEnd, radius, targets, sums) {
      floats.fill(0, sums >> 2, (sums >> 2) + 2 * LANES);
      for (let i = 0; i < (distancesEnd - distances) >> 2; i++) {
        const lane = i % LANES;
        const d = floats[(distances >> 2) + i];
        const limit = floats[(radius >> 2) + lane];
        if (d > limit) continue;
        const target = floats[(targets >> 2) + (i - lane) / LANES];
        floats[(sums >> 2) + lane + (d < limit ? 0 : LANES)] += target;
      }
    },
  };
}
