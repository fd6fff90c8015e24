import { readTable, writeCsv } from "@pdt-opt/tables";
import { describe, expect, it } from "vitest";
import { type DescribedDataset, readDataset } from "./read-dataset.ts";

type Cells = (row: number) => string | number;

/** A table with a sound feature `a`, the target `y`, and `columns`. */
function read(columns: Record<string, Cells>, rows = 40, ignore: string[] = []): DescribedDataset {
  const all = { a: (i: number) => i % 7, y: (i: number) => "pq"[i % 2], ...columns };
  const body = Array.from({ length: rows }, (_, i) => Object.values(all).map((cell) => cell(i)));
  return readDataset({
    table: readTable(writeCsv([Object.keys(all), ...body])),
    target: "y",
    ignore,
  });
}

const names = ({ features }: DescribedDataset): string[] => features.map(({ name }) => name);

describe("features", () => {
  it.each(["?", "", "NA", "n/a", "NaN", "null", "-", "None", "unknown", "#DIV/0!", "\\N"])(
    "reads %j among numbers as missing",
    (mark) => {
      const { features, notes } = read({ b: (i) => (i % 4 === 1 ? mark : i % 3) });
      expect(features[1].kind).toBe("number");
      expect([...features[1].values.slice(0, 3)]).toEqual([0, Number.NaN, 2]);
      expect(notes).toEqual([expect.stringMatching(/median: 10 cells in 1 column \(b\)/)]);
    },
  );

  it("warns of a slip among numbers, with its place", () => {
    expect(read({ b: (i) => (i === 3 ? "1.2.3" : i / 8) }).warnings).toEqual([
      'row 5, column 3 ("b"): "1.2.3" is not a number, so it counted as missing',
    ]);
  });

  it("reads text, and a few numbers beside a word, as categories", () => {
    const { features, notes } = read({
      b: (i) => ["red", "green", "?"][i % 3],
      doors: (i) => ["2", "3", "4", "5more"][i % 4],
    });
    expect(features.map(({ kind }) => kind)).toEqual(["number", "category", "category"]);
    expect(notes.join("\n")).toMatch(/categories: 2 columns \(b, doors\).*\n.*own: 13 cells/);
  });

  it("leaves out constant and empty columns, but not one of ticks", () => {
    const dataset = read({ b: () => 3, c: () => "x", d: () => "?", e: (i) => (i % 3 ? "x" : "") });
    expect(names(dataset)).toEqual(["a", "e"]);
    expect(dataset.notes).toContain("Constant, so left out: 3 columns (b, c, d).");
  });

  it.each<[string, Cells]>([
    ["n", (i) => i + 1],
    ["name", (i) => `animal ${Math.max(i, 1)}`],
    ["patientId", (i) => 17 * i],
  ])("warns of the identifier %s and leaves it out", (name, cells) => {
    const dataset = read({ [name]: cells });
    expect(names(dataset)).toEqual(["a"]);
    expect(dataset.warnings).toEqual([expect.stringMatching(/looks like an identifier.*left out/)]);
  });

  it("warns of large whole numbers that never repeat, and keeps them", () => {
    const dataset = read({ b: (i) => 842_302 + i * i, width: (i) => i + 0.5 });
    expect(names(dataset)).toEqual(["a", "b", "width"]);
    expect(dataset.warnings).toEqual([expect.stringMatching(/"b".*identifier.*kept/)]);
  });

  it("reads one word in several spellings as one category, but keeps short codes apart", () => {
    const { features, warnings } = read({
      b: (i) => ["yes", "no", "YES", "No."][i % 4],
      gene: (i) => ["AA", "Aa", "aa"][i % 3],
    });
    expect(features.slice(1).map(({ values }) => new Set(values).size)).toEqual([2, 3]);
    expect(warnings).toEqual(['column 3 ("b"): read "YES" as "yes", "No." as "no"']);
  });

  it("is not misled by a row without a class, such as one of units", () => {
    const { features, warnings } = read({
      y: (i) => (i === 0 ? "" : "pq"[i % 2]),
      n: (i) => (i === 0 ? "count" : i),
      b: (i) => (i === 0 ? "kg" : i % 3),
    });
    expect(features[1]).toMatchObject({ name: "b", kind: "number" });
    expect([...features[1].values.slice(1, 4)]).toEqual([1, 2, 0]);
    expect(warnings).toEqual([expect.stringMatching(/"n".*identifier/)]);
  });

  it("tells apart columns of one name", () => {
    const rows = Array.from({ length: 12 }, (_, i) => `${i % 3},${i % 5},${"pq"[i % 2]}`);
    const table = readTable(["x,x,y", ...rows].join("\n"));
    expect(names(readDataset({ table, target: "y" }))).toEqual(["x (column 1)", "x (column 2)"]);
  });
});

describe("a row index with gaps", () => {
  const gaps: Cells = (i) => 3 * i + (i % 2);

  function readFirst(name: string | undefined, cells: Cells): DescribedDataset {
    const body = Array.from({ length: 40 }, (_, i) => [cells(i), i % 7, i < 20 ? 0 : 1]);
    const rows = name === undefined ? body : [[name, "a", "y"], ...body];
    return readDataset({ table: readTable(writeCsv(rows)), target: 3 });
  }

  it.each<[string | undefined, Cells]>([
    ...["rownames", "", "Unnamed: 0", "X", "...1", "index", "Sr. No.", "obs", "#", undefined].map(
      (name): [string | undefined, Cells] => [name, gaps],
    ),
    ["", (i) => i % 20],
    ["row.names", (i) => i + 0.1],
    ["index", (i) => (i * 37) % 101],
  ])("is left out when it is called %j", (name, cells) => {
    const { features, warnings } = readFirst(name, cells);
    expect(features.map(({ position }) => position)).toEqual([2]);
    expect(warnings).toEqual([expect.stringMatching(/identifier.*left out/)]);
  });

  it.each(["dose", "x", "refractive index"])(
    "is kept, with a warning, when it is called %j",
    (name) => {
      const dataset = readFirst(name, gaps);
      expect(names(dataset)).toEqual([name, "a"]);
      expect(dataset.warnings).toEqual([expect.stringMatching(/identifier.*kept/)]);
    },
  );
});

describe("an ARFF file", () => {
  it("has categories where it declares them, though they are numbers", () => {
    const codes = [...Array(40).keys()];
    const body = Array.from({ length: 200 }, (_, i) => `${i % 3},${i % 40}`);
    const header = `@relation r\n@attribute a {0,1,2}\n@attribute y {${codes}}\n@data\n`;
    const table = readTable(header + body.join("\n"));
    const { features, target } = readDataset({ table, target: "y", task: "auto" });
    expect([features[0].kind, target.classes.length]).toEqual(["category", 40]);
  });
});

describe("the target", () => {
  it("leaves out rows without a class, and names tiny classes", () => {
    const { rows, notes } = read({ y: (i) => ["?", "rare"][i] ?? "pq"[i % 2] });
    expect(rows).toHaveLength(39);
    expect(notes.join("\n")).toMatch(/left out: 1 row \(2\).*\nTiny.*"rare" \(1 row\)/);
  });

  it.each([
    [["+", "-"], 2],
    [["1", "1.0", "2"], 2],
    [[">50K", "<=50K", ">50K."], 2],
    [["0.5", "1", "1.5"], 3],
  ])("finds in %j %i classes", (cells, count) => {
    expect(read({ y: (i) => cells[i % cells.length] }).target.classes).toHaveLength(count);
  });

  it.each<[Cells, number, RegExp]>([
    [(i) => i / 7, 40, /looks continuous, with 40 different values in 40 rows/],
    [(i) => 18 + (i % 48), 1000, /looks continuous/],
    [(i) => (i % 12) / 10, 1000, /looks continuous/],
    [(i) => (i === 5 ? "unknown" : (i % 200) / 10), 1000, /looks continuous/],
    [(i) => `name ${i}`, 40, /looks like an identifier/],
    [() => "p", 40, /only one class, "p"/],
    [(i) => "pq"[i % 2], 9, /9 rows with a class; at least 10/],
  ])("refuses a target that cannot be learnt (%#)", (y, rows, message) => {
    expect(() => read({ y }, rows)).toThrow(message);
  });

  it("warns when the header may be a row of data", () => {
    expect(read({ y: (i) => "yn"[i % 2] }).warnings).toEqual([
      expect.stringMatching(/read as the header, but its "y" is also a class/),
    ]);
  });

  it("refuses to ignore the target, or every feature", () => {
    expect(() => read({}, 40, ["y"])).toThrow(/is the target/);
    expect(() => read({}, 40, ["a"])).toThrow(/no feature to choose from/);
  });
});
