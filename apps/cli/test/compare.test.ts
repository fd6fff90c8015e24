import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { folderWith, runCli, startCli } from "./run-cli.ts";

const TABLE_4 = fileURLToPath(
  new URL("../../../packages/stats/src/fixtures/table4.csv", import.meta.url),
);
const rows = [1, 2, 3, 4, 5, 6].map((i) => `f${i},${i}.5,${2 * i}.75`);
const WIDE = `problem,A,B\n${rows.join("\n")}\n`;

function compare(content: string | Uint8Array, ...flags: string[]) {
  return runCli(["compare", "r.csv", ...flags], { cwd: folderWith({ "r.csv": content }) });
}

describe("pdt compare", () => {
  it("prints mean ranks, the tests and a verdict for the paper's Table 4", async () => {
    const { status, stdout, stderr } = await runCli(["compare", TABLE_4, "--value", "E"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/1\.11 {2}PDT\n +2\.22 {2}GA\n +2\.67 {2}BPSO/);
    expect(stdout).toMatch(/Friedman +χ²\(2\) = 23\.77, p = 6\.89e-6/);
    expect(stdout).toContain("PDT is significantly better than GA and BPSO.");
  });

  it("prints JSON, and takes --alpha and --control", async () => {
    const flags = ["--value", "e", "--alpha", "0.01", "--control", "ga", "--json"];
    const result = JSON.parse((await runCli(["compare", TABLE_4, ...flags])).stdout);
    expect(result).toMatchObject({
      alpha: 0.01,
      meanRanks: { PDT: 20 / 18, GA: 40 / 18, BPSO: 48 / 18 },
      friedman: { df: 2, pValue: expect.closeTo(6.89e-6, 8) },
      control: { algorithm: "GA", pairs: [{ better: "PDT" }, { better: null }] },
    });
  });

  it("gives two algorithms Wilcoxon's test, in either direction", async () => {
    const [lower, higher] = await Promise.all([compare(WIDE), compare(WIDE, "--maximize")]);
    expect(lower.stdout).toMatch(/A is significantly better than B .*Wilcoxon.* p = 0\.0313/);
    expect(higher.stdout).toContain("B is significantly better than A");
  });

  it("gives a spreadsheet's export, on standard input, the result of a clean file", async () => {
    const saved = `\uFEFFResults\n\n${WIDE}`
      .replaceAll(",", ";")
      .replaceAll(".", ",")
      .replaceAll("\n", ";\r\n");
    const { child, done } = startCli(["compare", "-"]);
    child.stdin.end(Buffer.from(saved, "utf16le"));
    const [piped, clean] = await Promise.all([done, compare(WIDE)]);
    expect(piped.stdout).toBe(clean.stdout);
    expect(piped.stderr).toBe(
      'warning: standard input: skipped row 1 ("Results") above the table\n',
    );
  });

  it("honours each problem's direction, and warns of too few problems", async () => {
    const runs = `problem,algorithm,run,seed,value,error,evaluations,direction
f1,A,1,7,1,1,9,minimize\nf1,B,1,7,2,2,9,minimize\nf2,A,1,7,9,1,9,maximize\nf2,B,1,7,8,2,9,maximize`;
    const [value, error, maximized] = await Promise.all([
      compare(runs, "--json"),
      compare(runs, "--json", "--value", "error"),
      compare(runs, "--maximize"),
    ]);
    for (const { stdout } of [value, error])
      expect(JSON.parse(stdout).meanRanks).toEqual({ A: 1, B: 2 });
    expect(value.stderr).toContain("Too few problems (2) for any result to be significant");
    expect(maximized).toMatchObject({ status: 2, stderr: expect.stringContaining("contradicts") });
  });

  it("writes a report with a diagram and a LaTeX table, in which names stay text", async () => {
    const cwd = folderWith({ "r.csv": WIDE.replace("A,B", "<i>,a_b") });
    const { status } = await runCli(["compare", "r.csv", "--out", "out"], { cwd });
    const read = (name: string): string => readFileSync(join(cwd, "out", name), "utf8");
    expect(status).toBe(0);
    expect(read("report.html")).toContain("&lt;i&gt; is significantly better than a_b");
    expect(read("critical-difference.svg")).toMatch(/<svg.*a_b/s);
    expect(read("scores.tex")).toMatch(/\\begin\{tabular\}.*a\\_b/s);
  });

  it("picks one metric, and doubts its direction beside the verdict until told", async () => {
    const lines = [1, 2, 3, 4, 5, 6].map(
      (i) => `A,p${i},accuracy,0.9${i}\nA,p${i},loss,0.1\nB,p${i},accuracy,0.7\nB,p${i},loss,0.6`,
    );
    const table = `algorithm,problem,metric,value\n${lines.join("\n")}`;
    const [both, unsure, told] = await Promise.all([
      compare(table),
      compare(table, "--where", "metric=accuracy"),
      compare(gzipSync(table), "--where", "metric=accuracy", "--maximize", "--rope", "0.01"),
    ]);
    expect(both).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--where metric=accuracy"),
    });
    expect(unsure.stdout).toMatch(/\nWarning: .*"accuracy".*--maximize, or --minimize.*\n$/);
    expect(told.stderr).toBe("");
    expect(told.stdout).toMatch(/0\.235 +0\.21 to 0\.26/);
    expect(told.stdout).toContain("100% that A is better");
  });

  it("tests the runs on one problem, and a table with gaps", async () => {
    const runs = [1, 2, 3, 4, 5, 6].map((i) => `A,${i}\nB,${i + 10}\nC,${i + 20}`);
    const gaps = `problem,A,B,C\n${rows.join(",99\n")},`;
    const [one, skipped] = await Promise.all([
      compare(`algorithm,value\n${runs.join("\n")}`),
      compare(gaps, "--missing", "skip", "--adjust", "BH", "--json"),
    ]);
    expect(one.stdout).toMatch(/Kruskal–Wallis +H\(2\) = 15\.16/);
    expect(one.stdout).toContain("A is significantly better than C.");
    expect(JSON.parse(skipped.stdout)).toMatchObject({ test: "skillings-mack", significant: true });
  });

  it("does not write the report over its input", async () => {
    const cwd = folderWith({ "scores.csv": WIDE });
    const { status, stderr } = await runCli(["compare", "scores.csv", "--out", "."], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining("would replace scores.csv")]);
    expect(readFileSync(join(cwd, "scores.csv"), "utf8")).toBe(WIDE);
  });

  it("keeps a name from commanding the terminal", async () => {
    const { stdout } = await compare(WIDE.replace("A", "\u001b[2JA"));
    expect(stdout).toContain("\\x1b[2JA is significantly better");
    expect(stdout).not.toContain("\u001b");
  });

  it.each([
    [WIDE.replace("3.5", "n/a"), [], 'r.csv: row 4, column 2 ("A"): the value is missing ("n/a")'],
    ["problem;A;B\nf1;1,234;2", [], '"1,234" may mean 1.234 or 1234: set --decimal'],
    [WIDE.replace("3.5", ""), [], "--missing worst to count it as the worst, or --missing skip"],
    ["x,A,B\n1,1,2\n2,1,2\n3,1,2", [], "set --problem-column or --algorithms"],
    [WIDE, ["--control", "C"], "--control C: the algorithms are A, B"],
    [WIDE, ["--alpha", "5"], "above 0 and below 1"],
    [WIDE, ["--adjust", "BH"], "--adjust needs --control or --post-hoc wilcoxon"],
  ])(
    "ends with status 2 and the cause for bad input (case %#)",
    async (content, flags, message) => {
      const result = await compare(content, ...flags);
      expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    },
  );

  it("refuses a file past the size limit", async () => {
    const path = join(folderWith({ "huge.csv": "" }), "huge.csv");
    truncateSync(path, 100_000_001);
    const { status, stderr } = await runCli(["compare", path]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("limit of 100,000,000 bytes")]);
  });
});
