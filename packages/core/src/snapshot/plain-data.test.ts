import { expect, it } from "vitest";
import { packData, unpackData } from "./plain-data.ts";

it("carries infinities, shared references and shared buffers through JSON", () => {
  const whole = Uint16Array.of(1, 2, 3, 4);
  const part = whole.subarray(1, 3);
  const data = { whole, parts: [part, part], odd: [Infinity, Number.NaN, undefined, null, [0]] };
  const copy = unpackData(JSON.parse(JSON.stringify(packData(data))));
  expect(copy).toEqual(data);
  expect(copy.parts[0]).toBe(copy.parts[1]);
  expect(copy.parts[0].buffer).toBe(copy.whole.buffer);
});

it("refuses what is not plain data", () => {
  expect(() => packData({ seen: new Map() })).toThrow("holds a Map");
});
