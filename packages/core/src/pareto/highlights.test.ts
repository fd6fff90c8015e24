import { expect, it } from "vitest";
import { frontHighlights } from "./highlights.ts";

it.each([
  ["convex", (x) => (x < 20 ? 4.5 * x : 87.5 + x / 8), 20],
  ["concave", (x) => (x * x) / 100, 62],
])("shows the ends, the knee and a spread of a %s front", (_, gain, knee) => {
  const front = Array.from({ length: 101 }, (_, x) => ({
    candidate: x,
    values: { cost: x, gain: gain(x) },
  }));
  const shown = frontHighlights({ front, directions: { cost: "minimize", gain: "maximize" } }, 6);
  expect(shown.length).toBeGreaterThanOrEqual(5);
  expect([shown[0], shown.at(-1)]).toMatchObject([{ bestIn: ["cost"] }, { bestIn: ["gain"] }]);
  expect(shown.filter(({ isKnee }) => isKnee)).toMatchObject([{ member: { candidate: knee } }]);
});
