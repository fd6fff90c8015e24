const MODULUS = 2 ** 31 - 1;

/**
 * COCO's `count` uniform numbers for `seed`: Park and Miller's generator with Bays and Durham's
 * shuffle. PBO's generator feeds each shuffled number back as its state, so the two soon part.
 */
export function uniform(count: number, seed: number): number[] {
  let state = seed;
  const advance = (): number => {
    state = (16_807 * state) % MODULUS;
    return state;
  };
  const table = Array.from({ length: 40 }, advance).reverse();
  let [drawn] = table;
  return Array.from({ length: count }, () => {
    const slot = Math.floor(drawn / 67_108_865);
    drawn = table[slot];
    table[slot] = advance();
    return drawn / MODULUS;
  });
}
