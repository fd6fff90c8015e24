import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { build } from "vite";
import { describe, expect, it } from "vitest";
import {
  findColumn,
  numberColumn,
  numericShare,
  readTable,
  type TableOptions,
  tableLimits,
  writeCsv,
} from "./index.ts";

function numbers(text: string, options?: TableOptions): number[][] {
  const table = readTable(text, options);
  return table.columns.slice(1).map((column) => [...numberColumn(table, column)]);
}

describe("readTable", () => {
  const clean = "name,A,B\nf1,1.5,-2\nf2,0.000012,1200.25\n";

  it("finds semicolons when only the last column has decimal commas", () => {
    const rows = Array.from({ length: 50 }, (_, i) => `f${i};GA;${i},5`);
    const { columns } = readTable(["problem;algorithm;value", ...rows].join("\n"));
    expect(columns.map(({ name }) => name)).toEqual(["problem", "algorithm", "value"]);
  });

  it.each([
    ["semicolons", clean.replaceAll(",", ";")],
    ["tabs", clean.replaceAll(",", "\t")],
    ["decimal commas", clean.replaceAll(",", ";").replaceAll(".", ",")],
    ["quoted decimal commas", 'name,A,B\nf1,"1,5",-2\nf2,"1,2E-05","1200,25"'],
    ["an exponent", clean.replace("0.000012", "1.2E-05")],
    ["a typographic minus", clean.replace("-", "−").replace("0.000012", "1.2e−5")],
    ["thousands", clean.replace("1200.25", '"1,200.25"')],
    ["spaces between thousands", clean.replace("1200", "1\u00A0200")],
    ["quotes after spaces", clean.replace(/[^,\n]+/g, ' "$&" ')],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["mixed line ends", clean.replace("\n", "\r").replace("\n", "\r\n")],
    ["blank rows", `\n${clean.replaceAll("\n", "\n,,\n  \n")}`],
    ["empty columns", clean.replace(/.+/g, ",$&,,")],
    ["a title", `Results\n${clean}`],
    ["a padded title", `Results,,\n,,\n${clean}`],
    ["a title with commas", `Results, all runs, final\n\n${clean}`],
    ["export details", `# from a, b, c\n# seed: 1\nRuns:,30\n${clean}`],
    ["a title over semicolons", `Results, final\n${clean.replaceAll(",", ";")}`],
    ["a sep= line", `sep=:\n${clean.replaceAll(",", ":")}`],
    ["a Markdown fence", `\`\`\`csv\n${clean}\`\`\`\n`],
    ["a repeated header", clean.replace("f2", "name,A,B\nf2")],
  ])("reads a file with %s as it does a clean one", (_, text) => {
    expect(readTable(text).columns.map(({ name }) => name)).toEqual(["name", "A", "B"]);
    expect(numbers(text)).toEqual([
      [1.5, 0.000012],
      [-2, 1200.25],
    ]);
  });

  it("says what it skipped, and counts rows as the file does", () => {
    expect(readTable(`Results\n\n${clean}`)).toMatchObject({
      rowNumbers: [4, 5],
      warnings: ['skipped row 1 ("Results") above the table'],
    });
  });

  it.each([
    ["a,b\n1,2\n3,4", true, 2],
    ["1,2\n3,4", false, 2],
    ["cat,?,2\ndog,3,4\nowl,5,6", false, 3],
    ["cat,1,,\ndog,3,4,5\nowl,5,6,7\nfox,1,2,3", false, 4],
    ["1,5;2,5\n3,5;4,5", false, 2],
    ["left,y,n\nright,n,n\nleft,y,y", false, 3],
    ["party,tax,water\nright,n,n\nleft,y,y", true, 2],
    ["0,1,2,3,class\n5,6,7,8,a\n1,2,3,4,b", true, 2],
    ["Title\n1,2,a\n3,4,b", false, 2],
  ])("tells whether %j has a header", (text, hasHeader, rows) => {
    const table = readTable(text);
    expect([table.hasHeader, table.rowNumbers.length]).toEqual([hasHeader, rows]);
    expect(readTable(text, { header: !hasHeader }).hasHeader).toBe(!hasHeader);
  });

  it.each([
    ["", "the file is empty"],
    ["a,b\n", "no rows of data below the header in row 1"],
    ["a,b\nx,1\ny,1,5\nz,2", "row 3 has 3 cells but row 1 has 2"],
    ["a,b\nx,1,5\ny,2,5", "row 2 has 3 cells but row 1 has 2"],
    ["a,b,c\nx,1,2\ny,1", "row 3 has 2 cells but row 1 has 3: column 3 is missing"],
    ['a,b\nx,1\n"y,2\nz,3', "row 3: a quoted cell is not closed"],
    ["a,b\nx,1\n\ny,", 'row 4, column 2 ("b"): the cell is empty'],
    ["a,b\nx,1\ny,NA", 'row 3, column 2 ("b"): the value is missing ("NA")'],
    ["a,b\nx,0x10", '"0x10" is not a number'],
    ["a,b\nx,10²", '"10²" is not a number'],
    ["a,b\nx,1e999", '"1e999" is too large'],
    ["a,b\nx,-Inf", "is not a finite number"],
    ["a;b\nx;1,234\ny;5", 'row 2, column 2 ("b"): "1,234" may mean 1.234 or 1234'],
    ["a;b\nx;1.5\ny;2,5\nz;3.5", 'row 3, column 2 ("b"): "2,5" does not fit'],
    ["a,b\nx,95%\ny,90", "only one is a percentage"],
  ])("refuses %j, naming the cause", (text, message) => {
    expect(() => numbers(text, { header: true })).toThrow(message);
  });

  it("settles 1,234 by its column, then the table, then the option", () => {
    expect(numbers("a;b\nx;1,234\ny;0,5")).toEqual([[1.234, 0.5]]);
    expect(numbers("a;b;c\nx;1,234;0,5")).toEqual([[1.234], [0.5]]);
    expect(numbers("a;b\nx;1,234", { decimal: "." })).toEqual([[1234]]);
    expect(readTable("a;b;c\nx;1.234;0,5").warnings[0]).toContain('"1.234" was read as 1234');
    expect(readTable("a;b\nx;1.234").warnings[0]).toContain('"1.234" was read as 1.234');
  });

  it("reads percentages, and missing marks where they are allowed", () => {
    const table = readTable("a,b\n7.1%,x\n?,y\n,z\n100 %,1");
    const [a, b] = table.columns;
    expect([...numberColumn(table, a, { allowMissing: true })]).toEqual([
      0.071,
      Number.NaN,
      Number.NaN,
      1,
    ]);
    expect([numericShare(a), numericShare(b)]).toEqual([1, 0.25]);
  });

  it("reads a cell of 16 MB of doubled quotes", () => {
    const [, { cells }] = readTable(`a,b\n1, "${'""'.repeat(8e6)}" \n`).columns;
    expect(cells[0].length).toBe(8e6);
  });

  it("finds a column by name, in any case, or by number", () => {
    const table = readTable("Best Value ,x,x\n1,2,3");
    expect(findColumn(table, "best_value")).toBe(findColumn(table, "1"));
    expect(() => findColumn(table, "x")).toThrow("have the same name");
    expect(() => findColumn(table, "y")).toThrow('the columns are "Best Value", "x", "x"');
  });

  it("refuses what is past its limits, and a misspelt option", () => {
    expect(() => readTable(new Uint8Array(tableLimits.bytes + 1))).toThrow(
      "the limit is 100,000,000",
    );
    expect(() => readTable("1\n".repeat(tableLimits.rows + 1))).toThrow("1,000,001 rows");
    expect(() => readTable("a", { seperator: ";" } as never)).toThrow('unknown option "seperator"');
  });

  it("runs without Node's modules or globals once bundled for a browser", async () => {
    const entry = fileURLToPath(new URL("index.ts", import.meta.url));
    const built = await build({
      configFile: false,
      logLevel: "silent",
      build: { write: false, lib: { entry, name: "tables", formats: ["iife"] } },
    });
    const [{ output }] = built as { output: { code: string }[] }[];
    const file = Buffer.from("name;A\n\xD1\xF4\xE5\xF0\xE0;1,5", "latin1");
    const read = `${output[0].code}; tables.readTable(file).columns[0].cells[0]`;
    expect(runInNewContext(read, { TextDecoder, file })).toBe("Сфера");
  });
});

describe("writeCsv", () => {
  it("keeps formulas as text and numbers as numbers", () => {
    const rows = [
      ["=1+1", "-x", "@a", "a;=b", 'say "hi"'],
      [-1.5, "-2", 1e-7, null, true],
    ];
    expect(writeCsv(rows)).toBe(`'=1+1,'-x,'@a,"a;=b","say ""hi"""\n-1.5,-2,1e-7,,true\n`);
  });

  it("writes names and numbers that read back the same", () => {
    const name = fc
      .string({ unit: fc.constantFrom(..."'\"=+-@,;|#\t\n a1é"), minLength: 1 })
      .filter((text) => text === text.trim());
    const row = fc.tuple(
      name,
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    );
    const property = fc.property(fc.array(row, { minLength: 1 }), (rows) => {
      const table = readTable(writeCsv([["name", "value"], ...rows]));
      const values = numberColumn(table, table.columns[1]);
      expect(table.columns[0].cells.map((cell, i) => [cell, values[i]])).toEqual(rows);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
