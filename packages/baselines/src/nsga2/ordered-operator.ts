import { type Field, readLevel, writeLevel } from "@pdt-opt/encoding";
import type { Operator } from "./operator.ts";

/** The distribution indices η, which are pymoo's. A larger one keeps children nearer their parents. */
const [CROSSOVER_INDEX, MUTATION_INDEX] = [15, 20];

/** The quantile `u` of SBX's spread factor β, whose distribution is cut off at `limit`. */
function spreadFactor(u: number, limit: number): number {
  const area = u * (2 - limit ** -(CROSSOVER_INDEX + 1));
  return (area <= 1 ? area : 1 / (2 - area)) ** (1 / (CROSSOVER_INDEX + 1));
}

/** The quantile `u` of the length of a polynomial step that has `room`; both are shares of the range. */
function stepLength(u: number, room: number): number {
  const power = MUTATION_INDEX + 1;
  return 1 - (1 - u * (1 - (1 - room) ** power)) ** (1 / power);
}

/**
 * Simulated binary crossover (Deb and Agrawal, 1995) and polynomial mutation, in their bounded
 * forms. Each level stands for the interval of width 1 around it.
 */
export function orderedOperator(field: Field): Operator {
  const { offset, levels } = field;
  const nearest = (x: number): number => Math.max(0, Math.min(levels - 1, Math.round(x)));
  return {
    offset,
    cross(a, b, random) {
      if (random.float() < 0.5) return;
      const [x, y] = [readLevel(a, field), readLevel(b, field)];
      if (x === y) return;
      const [middle, half, u] = [(x + y) / 2, Math.abs(x - y) / 2, random.float()];
      const low = middle - half * spreadFactor(u, (middle + 0.5) / half);
      const high = middle + half * spreadFactor(u, (levels - 0.5 - middle) / half);
      const swapped = random.float() < 0.5;
      writeLevel(swapped ? b : a, field, nearest(low));
      writeLevel(swapped ? a : b, field, nearest(high));
    },
    mutate(genome, random) {
      const x = readLevel(genome, field);
      const up = x === 0 || (x < levels - 1 && random.float() < 0.5);
      const room = up ? levels - 0.5 - x : x + 0.5;
      // On few levels most steps would round to nothing.
      const step = Math.max(1, levels * stepLength(random.float(), room / levels));
      writeLevel(genome, field, nearest(up ? x + step : x - step));
    },
  };
}
