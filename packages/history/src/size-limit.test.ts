import { expect, it } from "vitest";
import { sizeLimit } from "./size-limit.ts";

it("leaves out what a run would, and warns once", () => {
  const warnings: string[] = [];
  const limit = sizeLimit((message) => warnings.push(message));
  const small = { value: 1, metrics: { size: 3 } };
  expect(limit(small)).toBe(small);
  expect(limit({ value: 1, metrics: { size: 3, log: "x".repeat(20_000) } })).toEqual(small);
  expect(limit({ error: `start${"x".repeat(20_000)}end` }).error).toMatch(/^startx+ … .* … x+end$/);
  expect(warnings).toEqual([expect.stringContaining('the metric "log"')]);
});
