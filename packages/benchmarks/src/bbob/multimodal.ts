import type { BbobFunction, Landscape } from "./bbob-function.ts";
import { rastrigin, ripples, rotatedRosenbrock, shiftedAtRandom } from "./formulas.ts";
import { gallagher } from "./gallagher.ts";
import { normal, rotations } from "./instance.ts";
import {
  asymmetric,
  conditioning,
  dot,
  oscillate,
  penalty,
  sum,
  times,
} from "./transformations.ts";
import { uniform } from "./uniform.ts";

/** Σ 2⁻ᵏ cos(2π 3ᵏ (z + ½)), for k from 0 to 11. */
function weierstrassSeries(z: number): number {
  let total = 0;
  for (let k = 0, height = 1, frequency = 1; k < 12; k++, height /= 2, frequency *= 3) {
    total += height * Math.cos(2 * Math.PI * (z + 0.5) * frequency);
  }
  return total;
}

/** Σ |2ʲz − [2ʲz]| / 2ʲ, for j from 1 to 32. */
function katsuuraSeries(z: number): number {
  let total = 0;
  for (let power = 2; power <= 2 ** 32; power *= 2) {
    total += Math.abs(power * z - Math.round(power * z)) / power;
  }
  return total;
}

function schaffers(condition: number): (n: number, seed: number) => Landscape {
  return (n, seed) => {
    const { R, Q } = rotations(n, seed);
    const stretch = conditioning(n, condition);
    return shiftedAtRandom(n, seed, (z, x) => {
      const y = stretch(times(Q, asymmetric(times(R, z), 0.5)));
      const terms = sum(y.slice(1), (next, i) => {
        const squares = y[i] * y[i] + next * next;
        return Math.sqrt(Math.sqrt(squares)) * (1 + Math.sin(50 * squares ** 0.1) ** 2);
      });
      return (terms / (n - 1)) ** 2 + 10 * penalty(x);
    });
  };
}

function schwefel(n: number, seed: number): Landscape {
  const best = 4.2096874637;
  const signs = uniform(n, seed).map((u) => (u < 0.5 ? -1 : 1));
  const stretch = conditioning(n, 10);
  return {
    // COCO states the minimizer with another last digit, and bbob-mixint is aligned on that.
    minimizer: signs.map((sign) => (sign * 4.2096874633) / 2),
    evaluate(x) {
      const offsets = x.map((value, i) => 2 * signs[i] * value - best);
      const coupled = offsets.map((offset, i) => offset + (i > 0 ? offsets[i - 1] / 4 : 0));
      const z = stretch(coupled).map((offset) => offset + best);
      const waves = sum(z, (value) => value * Math.sin(Math.sqrt(Math.abs(100 * value))));
      return 4.189828872724339 - waves / n + 100 * penalty(z);
    },
  };
}

function lunacek(n: number, seed: number): Landscape {
  const { R, Q } = rotations(n, seed);
  const stretch = conditioning(n, 100);
  const signs = normal(n, seed).map(Math.sign);
  const flatness = 1 - 0.5 / (Math.sqrt(n + 20) - 4.1);
  const [near, far] = [2.5, -Math.sqrt((2.5 ** 2 - 1) / flatness)];
  return {
    minimizer: signs.map((sign) => (sign * near) / 2),
    evaluate(x) {
      const z = x.map((value, i) => 2 * signs[i] * value - near);
      const otherFunnel = n + flatness * sum(z, (value) => (value + near - far) ** 2);
      const rough = ripples(times(R, stretch(times(Q, z))));
      return Math.min(dot(z, z), otherFunnel) + rough + 1e4 * penalty(x);
    },
  };
}

/** f15 to f24: with an adequate global structure, then with a weak one. */
export const MULTIMODAL: readonly BbobFunction[] = [
  {
    title: "RotatedRastrigin",
    mixintScale: 0.1,
    create(n, seed) {
      const { R, Q } = rotations(n, seed);
      const stretch = conditioning(n, 10);
      return shiftedAtRandom(n, seed, (z) =>
        rastrigin(times(R, stretch(times(Q, asymmetric(times(R, z).map(oscillate), 0.2))))),
      );
    },
  },
  {
    title: "Weierstrass",
    mixintScale: 1,
    create(n, seed) {
      const { R, Q } = rotations(n, seed);
      const stretch = conditioning(n, 1 / 100);
      const least = weierstrassSeries(0);
      return shiftedAtRandom(n, seed, (z, x) => {
        const y = times(R, stretch(times(Q, times(R, z).map(oscillate))));
        return 10 * (sum(y, weierstrassSeries) / n - least) ** 3 + (10 / n) * penalty(x);
      });
    },
  },
  { title: "Schaffers10", mixintScale: 10, create: schaffers(10) },
  { title: "Schaffers1000", mixintScale: 1, seededAs: 17, create: schaffers(1000) },
  {
    title: "GriewankRosenbrock",
    mixintScale: 10,
    create: (n, seed) =>
      rotatedRosenbrock(
        n,
        seed,
        (terms) => 10 + (10 * sum(terms, (term) => term / 4000 - Math.cos(term))) / (n - 1),
      ),
  },
  { title: "Schwefel", mixintScale: 0.1, create: schwefel },
  { title: "Gallagher101", mixintScale: 1, create: gallagher(101, 5, Math.sqrt(1000)) },
  { title: "Gallagher21", mixintScale: 1, create: gallagher(21, 4.9, 1000) },
  {
    title: "Katsuura",
    mixintScale: 10,
    create(n, seed) {
      const { R, Q } = rotations(n, seed);
      const stretch = conditioning(n, 100);
      return shiftedAtRandom(n, seed, (z, x) => {
        const y = times(R, stretch(times(Q, z)));
        const logProduct = sum(y, (value, i) => Math.log1p((i + 1) * katsuuraSeries(value)));
        return (10 / n ** 2) * Math.expm1((10 / n ** 1.2) * logProduct) + penalty(x);
      });
    },
  },
  { title: "LunacekBiRastrigin", mixintScale: 0.1, create: lunacek },
];
