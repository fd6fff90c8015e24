import { describe, expect, it } from "vitest";
import { type ResultsOptions, readResults } from "../index.ts";

/** A header, and what `row` makes of 1 to 6. */
const table = (header: string, row: (i: number) => string | string[]): string =>
  [header, ...[1, 2, 3, 4, 5, 6].flatMap(row)].join("\n");

/** A long table in which A and B have a row for each of `levels` on each problem. */
const long = (columns: string, ...levels: string[]): string =>
  table(`problem,algorithm,${columns},value`, (i) =>
    ["A", "B"].flatMap((name, j) =>
      levels.map((level, l) => `p${i},${name},${level},${i + j + l}`),
    ),
  );

const warningsOf = (text: string, options?: ResultsOptions): string =>
  readResults(text, options).warnings.join("\n");

describe("rows that are not runs", () => {
  it.each([
    ["metric", "accuracy", "loss"],
    ["what", "train", "test"],
    ["dimension", "10", "30"],
    ["lr", "0.1", "0.01"],
    ["iteration", "1", "2"],
    ["evaluations", "100", "1000"],
    ["MetricName,ExecutionId", "accuracy,1", "loss,1", "accuracy,2", "loss,2"],
    ["metric,run", "accuracy,1", "loss,2"],
    ["dim,seed", "10,1", "30,2"],
  ])("are refused where they differ in %s", (columns, ...levels) => {
    const [name, level] = [columns, levels[0]].map((text) => text.split(",")[0]);
    const text = long(columns, ...levels);
    expect(() => readResults(text)).toThrow(`the where option "${name}=${level}"`);
    expect(readResults(text, { where: `${name}=${level}` }).problems).toHaveLength(6);
  });

  it("are refused in a wide table, and where algorithms have different metrics", () => {
    const wide = table("problem,stat,A,B", (i) => [`f${i},Mean,1,2`, `f${i},Std,4,3`]);
    expect(() => readResults(wide)).toThrow('the where option "stat=Mean"');
    expect(readResults(wide, { where: "STAT=mean" }).values[5]).toEqual([1, 2]);
    expect(() => readResults(long("metric", "auc").replaceAll("B,auc", "B,f1"))).toThrow("varies");
  });

  it("become problems or runs when the options say so", () => {
    const text = long("lr", "0.1", "0.01");
    expect(readResults(text, { problem: ["problem", "lr"] }).problems).toHaveLength(12);
    expect(readResults(text, { run: "lr" })).toMatchObject({ runs: { min: 2 }, warnings: [] });
  });

  it("do not include those that differ in what a run leaves behind", () => {
    const text = table("problem,algorithm,time,status,log,value", (i) =>
      [1, 2, 3, 4].map(
        (r) => `p${i},${"AB"[r % 2]},${i}.${r},${r > 2 ? "ok" : "slow"},x${i}${r},${r}`,
      ),
    );
    expect(readResults(text)).toMatchObject({ runs: { min: 2, max: 2 }, warnings: [] });
  });

  it.each([
    ["metric=f1", 'no row has "f1" in column 3 ("metric"), which holds "auc", "loss"'],
    ["metric", "takes column=value"],
    [["metric=auc", "value=8"], "no row meets all"],
  ])("cannot be chosen by %j", (where, message) => {
    expect(() => readResults(long("metric", "auc", "loss"), { where })).toThrow(message);
  });
});

describe("the direction", () => {
  const named = (name: string): string =>
    table(`dataset,model,${name}`, (i) => [`d${i},A,0.1${i}`, `d${i},B,0.2${i}`]);
  const shares = table("dataset,A,B", (i) => `d${i},8${i}.5,9${i}.5`);

  it.each([
    named("accuracy"),
    named("testAUC"),
    named("neg_log_loss"),
    long("metric", "F1"),
    shares,
  ])("is doubted until it is stated (case %#)", (text) => {
    const { directionDoubt, warnings } = readResults(text);
    expect(warnings).toEqual([directionDoubt]);
    expect(directionDoubt).toMatch(/the maximize option.*the minimize option/);
    expect(warningsOf(text, { minimize: true }) + warningsOf(text, { maximize: true })).toBe("");
  });

  it.each(["error_rate", "RMSE", "value"])("is not doubted for %s", (name) => {
    expect(warningsOf(named(name))).toBe("");
  });

  it("stays in doubt where problems have measures of opposite directions", () => {
    const text = table("task,framework,result,auc,logloss", (i) =>
      [1, 2].map((v) => `t${i},F${v},${v},${i % 2 ? `${v},` : `,${v}`}`),
    );
    expect(warningsOf(text, { maximize: true })).toContain('"auc" on some problems and "logloss"');
  });
});

describe("columns that are not algorithms", () => {
  it.each([
    ["A_mean,A_std,B_mean,B_std", "A_mean", "B_mean"],
    ["A,A (SD),B,B (SD)", "A", "B"],
    ["A,sd,B,sd.1", "A", "B"],
    ["meanA,stdA,meanB,stdB", "meanA", "meanB"],
    ["A avg,A best,B avg,B best", "A avg", "B avg"],
    ["A,A_upper,B,B_upper", "A", "B"],
    ["A,Gap (%),B,Time (s)", "A", "B"],
    ["A,A time,B,B time", "A", "B"],
  ])("are left out of %s", (header, ...algorithms) => {
    const text = table(`problem,${header}`, (i) => `f${i},${i},0.${i},${i + 1},0.1`);
    expect(readResults(text).algorithms).toEqual(algorithms);
    expect(warningsOf(text)).toMatch(/left out column 3.*\nleft out column 5/);
  });

  it.each(["SD,VAR,CI", "DE,DE best,PSO", "D,K,M"])("do not include %s", (header) => {
    const text = table(`problem,${header}`, (i) => `f${i},${i}.1,${i}.2,${i}.3`);
    expect(readResults(text)).toMatchObject({ algorithms: header.split(","), warnings: [] });
  });

  it.each([
    [table("Size,Radius,A,B", (i) => `${i > 3 ? 500 : 100},0.${i % 3},2${i},1${i}`), "100 / 0.1"],
    [table("Load,Mix,A,B", (i) => `${i > 3 ? 500 : 100},0.${i % 3},2${i},1${i}`), "100 / 0.1"],
    [table("function,D,A,B", (i) => `f${i % 3},${i > 3 ? 30 : 10},2${i},1${i}`), "f1 / 10"],
    [table("dataset,n_samples,classes,A,B", (i) => `d${i},${i}00,${i},2${i},1${i}`), "d1"],
    [table("graph,n,m,A,B", (i) => `g${i},${i}00,${i}000,2${i},1${i}`), "g1"],
    [table("fid,A,B", (i) => `${i},2${i},1${i}`), "1"],
  ])("include settings, with a note (case %#)", (text, first) => {
    const { algorithms, problems, warnings } = readResults(text);
    expect([algorithms, problems[0], problems.length]).toEqual([["A", "B"], first, 6]);
    expect(warnings).not.toEqual([]);
  });

  it("leave rows of one setting as its runs", () => {
    const text = table("Size,A,B", (i) => `${i > 3 ? 500 : 100},${i},${2 * i}`);
    expect(readResults(text).values).toEqual([
      [2, 4],
      [5, 10],
    ]);
  });

  it.each([
    [
      table("problem,Tight,A,B", (i) => `f${i},0.${i % 2},2${i},1${i}`),
      "may describe the problems",
    ],
    [table("problem,i,A,B", (i) => `f${i % 2},${(i + 1) >> 1},2${i},1${i}`), "count its runs"],
    [
      table("problem,A_acc,A_time,B_acc,B_time", (i) => `f${i},1,2,3,4`),
      'such as "A_acc", "B_acc"',
    ],
    [table("Heat,A,B", (i) => `${i}.5,2${i},1${i}`), "may describe the problems"],
    [table(",A,,B,\nproblem,mean,std,mean,std", (i) => `f${i},1,2,3,4`), "write it as one row"],
  ])("are asked about when in doubt (case %#)", (text, message) => {
    expect(() => readResults(text)).toThrow(message);
  });
});

describe("scales", () => {
  it("are ambiguous with percentages in some columns only", () => {
    const text = table("dataset,A,B", (i) => `d${i},8${i},9${i}%`);
    expect(() => readResults(text)).toThrow(/column 3 .* holds percentages.*ambiguous/);
    expect(readResults(text.replaceAll(",8", ",0.8")).values[0]).toEqual([0.81, 0.91]);
  });

  it("are doubted with fractions beside what look like percentages", () => {
    const text = table("dataset,A,B", (i) => `d${i},8${i},0.9${i}`);
    expect(warningsOf(text)).toContain('"B" look like fractions');
  });
});

describe("a mean with its spread", () => {
  it.each([
    ["1.5 ± 0.1", 1.5],
    ["1.5±0.1", 1.5],
    ["-1.5 +/- 0.1", -1.5],
    ["1.5(0.1)", 1.5],
    ["1.5 (± 0.1)", 1.5],
    ["1.5 [1.2, 1.8]", 1.5],
    ["1.5e-3 (2.1e-4) +", 0.0015],
    ["1.50E+01±2.00E-01≈", 15],
    ["$\\mathbf{1.5} \\pm 0.1$", 1.5],
    ["**1.5**", 1.5],
    ["1,5 ± 0,1", 1.5],
    ["15 ± 1%", 0.15],
    ["15 (1%)", 15],
    ["1.5 ± nan", 1.5],
  ])("is read from %s, with a note", (cell, mean) => {
    const wide = readResults(table("problem;A;B", (i) => `f${i};${cell};${cell}`));
    const tall = readResults(
      table("problem;algorithm;E", (i) => [`f${i};A;${cell}`, `f${i};B;${cell}`]),
    );
    for (const { values, warnings } of [wide, tall]) {
      expect(values[5]).toEqual([mean, mean]);
      expect(warnings).toEqual([expect.stringContaining("only the first number is used")]);
    }
  });
});

describe("failed runs", () => {
  const runs = (cell: string): string =>
    long("fold", "0", "1").replace("p2,A,1,3", `p2,A,1,${cell}`);

  it.each([
    ["Infinity", Infinity],
    ["inf", Infinity],
    ["'-Infinity", -Infinity],
    ["−∞", -Infinity],
  ])("rank as %s says", (cell, value) => {
    expect(readResults(runs(cell)).values[1]).toEqual([value, 3.5]);
  });

  it.each(["", "NaN", "timeout", "#DIV/0!"])("written as %j need the missing option", (cell) => {
    const scores = (options?: ResultsOptions): number[] =>
      readResults(runs(cell), options).values[1];
    expect(scores).toThrow(/the missing option "worst".*the missing option "skip"/);
    expect(scores({ missing: "skip" })).toEqual([2, 3.5]);
    expect(scores({ missing: "worst" })).toEqual([Infinity, 3.5]);
    expect(scores({ missing: "worst", maximize: true })).toEqual([-Infinity, 3.5]);
  });

  it("may leave an algorithm, or a whole problem, without a score", () => {
    const text = "problem,A,B,C\nf1,1,2,3\nf2,1,,3\nf3,,,3";
    expect(readResults(text, { missing: "skip" })).toMatchObject({
      values: [
        [1, 2, 3],
        [1, Number.NaN, 3],
      ],
      warnings: [expect.stringContaining("3 missing scores"), expect.stringContaining('out "f3"')],
    });
    expect(() => readResults(long("run", "1").replace(/\np2,B.*/, ""))).toThrow('"worst"');
  });
});

it.each<[string, ResultsOptions?]>([
  ["algorithm,seed,value\nA,1,1\nA,2,2\nB,1,3\nB,2,4"],
  ["problem,run,A,B\nf,1,1,3\nf,2,2,4\ng,1,0,0", { where: "problem=f" }],
  ["run,A,B\n1,1,3\n2,2,4", { run: "run" }],
])("keeps the runs of a table with one problem (case %#)", (text, options) => {
  expect(readResults(text, options).runValues).toEqual([
    [1, 2],
    [3, 4],
  ]);
});
