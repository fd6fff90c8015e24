import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type ResultsOptions, readResults } from "../index.ts";

const expected = {
  algorithms: ["A", "B"],
  problems: ["f1", "f2"],
  values: [
    [1.5, 2],
    [4, 3],
  ],
};
const wide = "problem,A,B\nf1,1.5,2\nf2,4,3\n";
const long = "problem,algorithm,value\nf1,A,1.5\nf1,B,2\nf2,B,3\nf2,A,4\n";
const runs =
  "problem,algorithm,run,value\nf1,A,1,1\nf1,A,2,2\nf1,B,1,2\nf1,B,2,2\nf2,A,1,0\nf2,A,2,8\nf2,B,1,3\nf2,B,2,3\n";

describe("readResults", () => {
  it.each<[string, string, ResultsOptions?]>([
    ["wide", wide],
    ["wide, with an unnamed first column", wide.replace("problem", "")],
    ["wide, with the problems last", "A,B,what\n1.5,2,f1\n4,3,f2"],
    ["wide, with runs", "problem,run,A,B\nf1,1,1,2\nf1,2,2,2\nf2,1,4,3\nf2,2,4,3"],
    ["wide, with a choice", "problem,A,C,B\nf1,1.5,,2\nf2,4,,3", { algorithms: ["a", "b"] }],
    ["long", long],
    ["long, in capitals", long.replace(/.+/, " Function ,ALGORITHM,Score")],
    ["long, with other names", long.replace(/.+/, "graph,method,cut")],
    [
      "long, with columns named",
      long.replace(/.+/, "x,y,z"),
      { problem: "x", algorithm: "y", value: "3" },
    ],
    ["long, with runs", runs],
    ["long, with a choice", `${long}f1,C,?`, { algorithms: ["A", "B"] }],
  ])("reads a table that is %s", (_, text, options) => {
    expect(readResults(text, options)).toMatchObject({ ...expected, warnings: [] });
  });

  it.each([
    [`${wide}Mean,2.75,2.5`, 'left out row 4 ("Mean")'],
    [`${wide}Avg. rank,1.5,1.5`, 'left out row 4 ("Avg. rank")'],
    ["problem,A,B,REP\nf1,1.5,2,7\nf2,4,3,8", 'left out column 4 ("REP")'],
    ["No.,problem,A,B\n1,f1,1.5,2\n2,f2,4,3", 'left out column 1 ("No.")'],
    [`Results, run 3, final\n${long}`, 'skipped row 1 ("Results run 3 final")'],
    [`Results, a, b, c\n${wide.replace("problem", "graph")}`, "skipped row 1"],
    [`${long}Total,,10.5`, 'left out row 6 ("Total")'],
    ["problem,A,B,Notes\nf1,1.5,2,slow\nf2,4,3,", 'left out column 4 ("Notes")'],
    ["problem,dim,A,B\nf1,5,1.5,2\nf2,5,4,3", 'left out column 2 ("dim")'],
    [",problem,A,B\n0,f1,1.5,2\n1,f2,4,3", "left out column 1"],
    [`${long}f1,B,2`, 'the number of runs varies: "A" has 1 on "f1"'],
    [
      runs.replace("run", "instance,run").replace(/[AB](,\d)/g, "$&$1"),
      'differ in column 3 ("instance") were pooled',
    ],
    [runs.replace("f1,A,2", "f1,A,1"), "rows 2 and 3 have the same problem, algorithm and run"],
  ])("says what it left out or pooled (case %#)", (text, warning) => {
    expect(readResults(text)).toMatchObject({
      ...expected,
      warnings: [expect.stringContaining(warning)],
    });
  });

  it.each([
    [long.replace("f2,A,4\n", ""), 'problem "f2" (row 4) has no value for algorithm "A"'],
    [long.replace("f2,A", "f2,a"), 'are "A" and "a" meant to be the same?'],
    [long.replace("f2,A", "f2,"), 'row 5, column 2 ("algorithm"): the algorithm has no name'],
    ["problem,algorithm,E,STD\nf1,A,1,2", 'set the value option to one of "E", "STD"'],
    ["problem,algorithm,value\nf1,A,1", 'there is only "A"'],
    ["task,config,E,STD\nf1,A,1,2\nf1,B,3,4", 'problem "f1" is also in row 2'],
    ["problem,A,A\nf1,1,2", "have the same name"],
    ["problem,A,B,C\nf1,1,2,\nf2,1,2,", 'row 2, column 4 ("C"): the cell is empty'],
    ["problem,A,B,C\nf1,1,2,3 or 4", '"3 or 4" is not a number'],
    ["problem,A,B,C\nf1,1,2,timeout\nf2,1,2,3", 'the value is missing ("timeout")'],
    ["n,A,B\n10,1,2\n20,1,2\n30,1,2", "may number the problems"],
    ["f1,1.5,2\nf2,4,3", "looks like data"],
    ["f1,A,1\nf1,B,2\nf2,A,1\nf2,B,2", "looks like data"],
    ["model,iris,wine\nA,1,2\nB,3,4", "put problems in rows and algorithms in columns"],
    ["problem,A,B\n\nf1,x,y\nf2,3,4\nf3,1,2", 'row 3, column 2 ("A"): "x" is not a number'],
    ["problem:A:B\nf1:1:2", "set the delimiter option"],
    [
      `problem,${Array.from({ length: 101 }, (_, i) => `a${i}`)}\nf1${",1".repeat(101)}`,
      "101 algorithms",
    ],
  ])("refuses what it could only guess at (case %#)", (text, message) => {
    expect(() => readResults(text)).toThrow(message);
  });

  it("pairs by name, so the order of rows changes no score", () => {
    const rows = ["f1", "f2", "f3"].flatMap((problem, i) =>
      ["A", "B"].flatMap((name, j) =>
        [0.1, 0.7, 1e8].map((v) => `${problem},${name},${v * (i + 1) + j}`),
      ),
    );
    const scores = (lines: string[]): string[] => {
      const { problems, algorithms, values } = readResults(
        `problem,algorithm,value\n${lines.join("\n")}`,
      );
      return problems
        .flatMap((p, i) => algorithms.map((a, j) => `${p} ${a} ${values[i][j]}`))
        .sort();
    };
    const shuffled = fc.shuffledSubarray(rows, { minLength: rows.length });
    fc.assert(
      fc.property(shuffled, (lines) => void expect(scores(lines)).toEqual(scores(rows))),
      { seed: 1 },
    );
  });

  it("does not let rounding split a tie of means, and can take medians", () => {
    const text = "problem,run,A,B,C\nf1,1,0.1,0.15,0\nf1,2,0.2,0.15,0\nf1,3,0.15,0.15,9";
    expect(readResults(text).values).toEqual([[0.15, 0.15, 3]]);
    expect(readResults(text, { aggregate: "median" }).values).toEqual([[0.15, 0.15, 0]]);
    expect(readResults(text.replace(/\nf1,3.*/, "")).values).toEqual([[0.15, 0.15, 0]]);
  });

  it("counts a summary that is not at the foot, and says so", () => {
    const { warnings } = readResults(wide.replace("f1", "Mean"));
    expect(warnings).toEqual([expect.stringContaining('"Mean" (row 2) was counted as a problem')]);
  });

  it("names a problem by several columns", () => {
    const { problems } = readResults(runs, { problem: ["problem", "run"] });
    expect(problems).toEqual(["f1 / 1", "f1 / 2", "f2 / 1", "f2 / 2"]);
  });

  it("takes each problem's direction for the value column, and not for an error column", () => {
    const text = `problem,algorithm,value,error,direction
f1,A,1,0,minimize\nf1,B,2,1,minimize\nf2,A,9,1,maximize\nf2,B,8,2,maximize`;
    expect(readResults(text).higherIsBetter).toEqual([false, true]);
    expect(readResults(text, { value: "error" }).higherIsBetter).toBeUndefined();
    expect(() => readResults(text.replace("maximize", "min"))).toThrow("contradicts row 4");
    expect(() => readResults(text.replace("maximize", "up"))).toThrow('"up" is neither');
  });
});
