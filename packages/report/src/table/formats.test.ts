import { readTable } from "@pdt-opt/tables";
import { expect, it } from "vitest";
import { tableToCsv } from "./csv.ts";
import { tableToLatex } from "./latex.ts";
import { tableToMarkdown } from "./markdown.ts";
import { markBest, type Table } from "./table.ts";
import { tableToText } from "./text.ts";

const scores: Table = {
  header: ["Problem", "A", "B"],
  rows: [["f1", ...markBest([0.1 + 0.2, -4.657e-5])]],
};

const named = (name: string): Table => ({ header: ["Name"], rows: [[name]] });

it("rounds figures for reading, and keeps every digit in CSV", () => {
  expect(tableToCsv(scores)).toBe("Problem,A,B\nf1,0.30000000000000004,-0.00004657\n");
  expect(tableToText(scores)).toBe("Problem       A          B\nf1       0.3000  -4.657e-5\n");
  expect(tableToMarkdown(scores)).toBe(
    "| Problem | A | B |\n| --- | ---: | ---: |\n| f1 | 0.3000 | **-4.657e-5** |\n",
  );
  expect(tableToLatex(scores)).toContain("{lrr}");
  expect(tableToLatex(scores)).toContain("f1 & $0.3000$ & $\\mathbf{-4.657 \\times 10^{-5}}$ \\\\");
});

it.each(["=1+1", "+SUM(A1)", "-2+3", "@x"])(
  "keeps %s from being a spreadsheet's formula",
  (name) => {
    const csv = tableToCsv(named(name));
    expect(csv).toBe(`Name\n'${name}\n`);
    expect(readTable(new TextEncoder().encode(csv)).columns[0].cells).toEqual([name]);
  },
);

it("keeps names as text in Markdown", () => {
  expect(tableToMarkdown(named("a|b\n<i>*c*</i> [d](http://e)")).split("\n")[2]).toBe(
    "| a\\|b \\<i\\>\\*c\\*\\</i\\> \\[d\\](http\\://e) |",
  );
});

it.each([
  ["\\input{x} 5% a_b & $#", "\\textbackslash{}input\\{x\\} 5\\% a\\_b \\& \\$\\#"],
  ["[1] ~^--", "{[}1] \\textasciitilde{}\\textasciicircum{}-{}-"],
  ["Σ xᵢ₋₁²", "$\\Sigma$ x\\textsubscript{i$-$1}\\textsuperscript{2}"],
  ["(μ+λ) ΕΑ", "($\\mu$+$\\lambda$) EA"],
  ["Dąbrowa", "D{\\fontencoding{T1}\\selectfont ą}browa"],
  ["Þór", "{\\fontencoding{T1}\\selectfont Þ}ór"],
])("keeps %s as text in LaTeX", (name, spelt) => {
  expect(tableToLatex(named(name)).split("\n")[4]).toBe(`${spelt} \\\\`);
});

it("gives LaTeX a stand-in for each character that it may not know", () => {
  const lines = tableToLatex(named("Жễ")).split("\n");
  expect(lines[0]).toMatch(/^\\providecommand\{\\unicodeOr\}/);
  expect(lines[5]).toBe("\\unicodeOr{Ж}{(U+0416)}\\unicodeOr{ễ}{e} \\\\");
});

it("lets no control character reach a terminal", () => {
  expect(tableToText(named("\u001b[2Ja\rb"))).toBe("Name\n\ufffd[2Ja b\n");
});

it("refuses a ragged table", () => {
  expect(() => tableToLatex({ header: ["a"], rows: [[1, 2]] })).toThrow(/rows\[0\] has 2 cells/);
});
