import { expect, it } from "vitest";
import { readCsvInParts, readTable, writeCsv } from "./index.ts";

const TEXT = writeCsv([
  ["n", "text"],
  ...["plain", 'a,"b"\nc', "-O2", " é ", "", "x".repeat(500)].map((text, n) => [n, text]),
]);

it.each([1, 7, 64, 10_000])("reads as readTable does, from pieces of %i characters", (size) => {
  const parts = [...readCsvInParts(TEXT.match(new RegExp(`.{1,${size}}`, "gs")))];
  const whole = readTable(TEXT, { header: true });
  expect(parts.flatMap(({ columns }) => columns[1].cells)).toEqual(whole.columns[1].cells);
  expect(parts.flatMap(({ rowNumbers }) => rowNumbers)).toEqual(whole.rowNumbers);
});

it("leaves out a row that is still being written, and refuses one of another width", () => {
  const parts = [...readCsvInParts(["a,b\r\n1,2\r\n3,4"])];
  expect(parts.flatMap(({ columns }) => columns[1].cells)).toEqual(["2"]);
  expect(parts.at(-1).warnings).toEqual(["left out row 3, which has no end yet"]);
  expect(() => [...readCsvInParts(["a,b\n1,2,3\n"])]).toThrow("row 2 has 3 cells");
});
