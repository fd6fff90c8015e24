import { Random } from "@pdt-opt/core";

/** A flip that loses less than T × −ln(u), for uniform u, is the Metropolis rule. */
export function drawTolerances(count: number): Float64Array {
  const random = new Random(1);
  return Float64Array.from({ length: count }, () => -Math.log(1 - random.float()));
}
