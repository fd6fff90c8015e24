import { expect, it } from "vitest";
import { LineReader, MAX_LINE } from "./line-reader.ts";
import { readScore } from "./read-score.ts";

it.each([
  ["3", 3],
  ["-.5E+2", -50],
  ["+7.", 7],
  ["1.0D+02", 100],
  ["-2.5q-1", -0.25],
  ["0.1000-100", 1e-101],
  ["−1.5e−2", -0.015],
  ['{"value": 1, "error": null}', 1],
  ['{"value": 1, "error": 0.03}', { value: 1, error: 0.03 }],
  [
    '{"value": 1, "metrics": {"spread": NaN, "note": "a, NaN, b", "deep": [1]}}',
    { value: 1, metrics: { spread: Number.NaN, note: "a, NaN, b", deep: [1] } },
  ],
  ["inf", Infinity],
  ["-Infinity", -Infinity],
  ['{"value": 2, "seconds": 9}', { value: 2, seconds: 9 }],
  ['{"value": 2, "constraints": [1, -1]}', { value: 2, constraints: [1, -1] }],
  ['{"value": Infinity, "constraints": -Infinity}', { value: Infinity, constraints: [-Infinity] }],
])("reads %s", (line, score) => expect(readScore(line)).toHaveProperty("score", score));

it.each([
  ["0x10", /neither a number/],
  ["2026-123", /neither a number/],
  ['{"loss": 3}', /no "value" \(--score-pattern/],
  ['{"value": 1, "error": true}', /reported: true/],
  ['{"value": 1, "error": {"message": "full"}}', /reported: full/],
  ["1,5", /neither a number/],
  ["12 ms", /"12 ms"/],
  ["nan", /"nan"/],
  ['{"value": NaN}', /"value" is not a number/],
  ['{"value": "3"}', /"value" is not a number/],
  ['{"values": null}', /"values" are not all numbers/],
  ['{"value": 3, "constraint": [1]}', /write "constraints"/],
  ['{"value": 3, "constraints": [true]}', /not a list of numbers/],
  ['{"error": "diverged"}', /reported: diverged/],
])("finds no score in %s", (line, fault) => expect(Object(readScore(line)).fault).toMatch(fault));

it("joins pieces into lines, whatever ends them", () => {
  const reader = new LineReader();
  const lines = ["\uFEFF1", "2\r", "\n\n 50%\r3", "4 "].flatMap((piece) => reader.push(piece));
  expect([...lines, ...reader.end()]).toEqual(["12", "50%", "34"]);
});

it("holds little of an endless line, and does not take it for a score", () => {
  const reader = new LineReader();
  for (let i = 0; i < 200; i++) reader.push("1".repeat(1 << 16));
  const [line] = reader.end();
  expect(line.length).toBeLessThanOrEqual(MAX_LINE);
  expect(Object(readScore(line)).fault).toMatch(/neither a number/);
});

it("drops colours and titles, also where they are cut in two or fill a line", () => {
  const reader = new LineReader();
  const pieces = ["\x1b]0;title\x07\x1b[1;3", "2m3.5\x1b(B\x1b[m\n", "\x1b[38:5:1m\x1b[0m\n"];
  expect(pieces.flatMap((piece) => reader.push(piece))).toEqual(["3.5"]);
});
