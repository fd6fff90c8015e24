/** Numbers above 0 and below 1 from Doty-Humphrey's sfc32 generator. `seed` is a safe integer. */
export function seededUniform(seed: number): () => number {
  const state = Int32Array.of(0, seed, Math.floor(seed / 2 ** 32), 1);
  const next = (): number => {
    const [b, c] = [state[1], state[2]];
    const output = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + output;
    return ((output >>> 0) + 0.5) / 2 ** 32;
  };
  // Seeds that are close take a few rounds to part.
  for (let round = 0; round < 15; round++) next();
  return next;
}
