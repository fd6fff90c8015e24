import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { workbook } from "./fixtures/workbook.ts";
import { gunzip, loadTable, numberColumn, readResults, readTable, type Table } from "./index.ts";

const grid = ({ columns }: Table): string[][] => columns.map(({ name, cells }) => [name, ...cells]);
const CLEAN = [
  ["name", "f1", "f2"],
  ["A", "1.5", "3"],
  ["B", "-2", "4.25"],
];

describe("columns between spaces", () => {
  it.each([
    ["single spaces", "name A B\nf1 1.5 -2\nf2 3 4.25\n"],
    ["alignment", "  name    A     B\n  f1    1.5    -2  \n  f2      3  4.25\n"],
    ["tabs among the spaces", "name A\tB\nf1  1.5\t\t-2\nf2 3\t4.25\n"],
    ["quotes", '"name" "A" "B"\n"f1" 1.5 -2\n"f2" 3 4.25\n'],
    ["a header in a comment", "# made today, by me\n# name A B\nf1 1.5 -2\nf2 3 4.25\n"],
    ["a comment above the header", "# one two three\nname A B\nf1 1.5 -2\nf2 3 4.25\n"],
    ["a title", "My results\nname A B\nf1 1.5 -2\nf2 3 4.25\n"],
  ])("are found with %s", (_, text) => {
    expect(grid(readTable(text))).toEqual(CLEAN);
  });

  it("are found without a header, and with decimal commas", () => {
    const table = readTable("0,5 1,25 0\n1,5 2,5 1\n");
    expect(table.hasHeader).toBe(false);
    expect([...numberColumn(table, table.columns[1])]).toEqual([1.25, 2.5]);
  });

  it.each([" ", "\t"])("have row names where R leaves out their heading (%j)", (gap) => {
    const text = '"A" "B"\n"f1" 1.5 -2\n"f2" 3 4.25\n'.replaceAll(" ", gap);
    expect(grid(readTable(text))).toEqual([["", "f1", "f2"], ...CLEAN.slice(1)]);
  });

  it.each([
    ["Sphere 10, 1, 2\nAckley 10, 3, 4", 3],
    ["run 1\t2\t3\nrun 2\t4\t5", 3],
    ["name\nAda Lovelace\nAlan Turing", 1],
    ["value\n1 234\n2 345\n3 456", 1],
    ["a | 1 | 2\nb | 3 | 4", 3],
  ])("are not seen in %j", (text, width) => {
    expect(readTable(text).columns).toHaveLength(width);
  });
});

it.each(["\t", ";", "|", " "])("decimal commas beside words are no delimiter (%j)", (gap) => {
  const table = readTable("35,0 no no\n36,1 yes no\n37,2 no yes\n".replaceAll(" ", gap));
  expect(table.columns).toHaveLength(3);
  expect([...numberColumn(table, table.columns[0])]).toEqual([35, 36.1, 37.2]);
});

describe("ARFF", () => {
  const head = "% a note\n@RELATION t\n\n@attribute name string\n@attribute 'A' REAL % cm\n";
  const arff = (data: string): string => `${head}@attribute\tB numeric\n@data\n${data}`;

  it.each([
    ["commas", "f1,1.5,-2\n% between\nf2, 3, 4.25 % after\n"],
    ["quotes", "'f1',1.5,-2\r\n\"f2\",3,4.25\r\n"],
    ["tabs", "f1\t1.5\t-2\nf2\t3\t4.25"],
    ["sparse rows", "{0 f1, 1 1.5, 2 -2}\n{0 'f2',1 3,2 4.25}"],
  ])("is read with %s", (_, data) => {
    expect(grid(readTable(arff(data)))).toEqual(CLEAN);
  });

  it("fills a sparse row with zeros and first categories, and marks nominal columns", () => {
    const table = readTable(
      "@relation t\n@attribute x real [0, 9]\n@attribute y{2,1}\n@inputs x\n@data\n{}\n{0 7,1 1}\n?,<null>",
    );
    expect(table).toMatchObject({
      columns: [{ cells: ["0", "7", "?"] }, { cells: ["2", "1", "?"], nominal: true }],
      rowNumbers: [6, 7, 8],
      warnings: [expect.stringContaining("@inputs x")],
    });
  });

  it("keeps what is quoted", () => {
    expect(readTable(arff("'it\\'s {5%}, \"a\"',1,2")).columns[0].cells).toEqual([
      'it\'s {5%}, "a"',
    ]);
  });

  it.each([
    [arff("f1,1"), "row 8: there are 3 attributes, but the row has 2 values"],
    [arff("'f1,1,2"), "row 8: a quoted value is not closed"],
    [arff("f1,1,2,{5}"), "weights are not read"],
    [arff("{3 1}"), '"3" is not an attribute\'s index'],
    [arff(""), "no rows below an @data line"],
    [`${head}@attribute bag relational\n`, 'row 6: attribute "bag" has the type "relational"'],
    [`${head}f1,2\n`, "neither an @attribute nor @data"],
  ])("is refused with its cause (case %#)", (text, message) => {
    expect(() => readTable(text)).toThrow(message);
  });
});

describe("gzip", () => {
  const text = "name,A,B\nf1,1.5,-2\nf2,3,4.25\n";

  it("is unpacked, also in several members", async () => {
    const members = Buffer.concat([gzipSync(text.slice(0, 12)), gzipSync(text.slice(12))]);
    expect(grid(await loadTable(members))).toEqual(CLEAN);
  });

  it("stops at the limit, and on a file that is cut short", async () => {
    const zeros = gzipSync(new Uint8Array(1e6));
    expect(await gunzip(zeros, 1e6)).toHaveLength(1e6);
    await expect(gunzip(zeros, 999_999)).rejects.toThrow("more than the limit of 999,999 bytes");
    await expect(gunzip(zeros.subarray(0, 500))).rejects.toThrow("damaged or cut short");
  });
});

describe("a workbook", () => {
  const scores = [["Results"], [], ["name", "A", "B"], ["f1", 1.5, -2], ["f2", 3, 4.25]];
  const book = workbook({ Empty: [], Scores: scores, "Old runs": [["x"], [true]] });

  it("gives its first sheet with values, and names those that it leaves", async () => {
    const table = await loadTable(book);
    expect(grid(table)).toEqual(CLEAN);
    expect(table.rowNumbers).toEqual([4, 5]);
    expect(table.warnings[0]).toContain('read sheet "Scores", and not "Old runs"');
    expect(readResults(table).values[1]).toEqual([3, 4.25]);
  });

  it.each(["old runs", "3", 3])("gives the sheet %j", async (sheet) => {
    const table = await loadTable(gzipSync(book), { sheet, header: true });
    expect([grid(table), table.warnings]).toEqual([[["x", "true"]], []]);
  });

  it.each([undefined, ",", "."] as const)("keeps numbers whatever the mark %j", async (decimal) => {
    const table = await loadTable(
      workbook({
        S: [
          ["a", "b"],
          [1.234, "0,5"],
        ],
      }),
      { decimal },
    );
    expect([...numberColumn(table, table.columns[0])]).toEqual([1.234]);
  });

  /** Its one entry declares 2 GB. */
  const huge = Buffer.from(zipSync({ "xl/workbook.xml": strToU8("<a/>") }, { level: 0 }));
  huge.writeUInt32LE(2e9, huge.lastIndexOf("PK\x01\x02") + 24);
  const stray = '<row r="900000"><c r="XFD900000"><v>1</v></c></row>';

  it.each([
    [book, { sheet: "x" }, 'the sheets are "Empty", "Scores", "Old runs"'],
    [book, { sheet: 1 }, 'sheet "Empty" is empty'],
    [book, { delimiter: ";" }, "the delimiter option does not apply to a workbook"],
    [strToU8("a,b\n1,2"), { sheet: 1 }, "the sheet option does not apply"],
    [book.subarray(0, 300), {}, "damaged or cut short"],
    [huge, {}, "unpacks to more than the limit of 100,000,000 bytes"],
    [workbook({ S: stray }), {}, "a stray value far from the table"],
    [zipSync({ "a.csv": strToU8("1") }), {}, 'a zip archive of "a.csv"'],
    [zipSync({ "content.xml": strToU8("1") }), {}, ".ods"],
  ])("is refused with its cause (case %#)", async (file, options, message) => {
    await expect(loadTable(file, options)).rejects.toThrow(message);
  });
});
