import { expect, it } from "vitest";
import { addScaled, dot, norm } from "../../../linear-algebra/vector.ts";
import { Random } from "../../../random/random.ts";
import { type HalfSpace, project } from "./projection.ts";

it("meets the Karush–Kuhn–Tucker conditions, with more half-spaces than dimensions", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const length = 1 + random.below(8);
    const draw = (): Float64Array => Float64Array.from({ length }, () => 3 * random.normal());
    const halfSpaces: HalfSpace[] = Array.from({ length: random.below(25) }, draw).map((row) => ({
      normal: row.map((each) => each / norm(row)),
      limit: random.float(),
      softness: 1e-10,
    }));
    const target = draw();
    const { point, multipliers } = project(target, halfSpaces);
    const residual = point.map((each, i) => each - target[i]);
    for (const [k, { normal, limit }] of halfSpaces.entries()) {
      const excess = dot(normal, point) - limit;
      expect(excess).toBeLessThan(1e-6);
      expect(multipliers[k]).toBeGreaterThanOrEqual(0);
      expect(multipliers[k] * excess).toBeCloseTo(0, 5);
      addScaled(residual, multipliers[k], normal);
    }
    expect(norm(residual)).toBeLessThan(1e-9);
  }
});

it("takes the middle of half-spaces that do not meet", () => {
  const halfSpaces = [
    { normal: Float64Array.of(1), limit: 1, softness: 1e-8 },
    { normal: Float64Array.of(-1), limit: -3, softness: 1e-8 },
  ];
  expect(project(Float64Array.of(9), halfSpaces).point[0]).toBeCloseTo(2, 5);
});
