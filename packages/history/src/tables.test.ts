import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSearch, optimizeSync } from "@pdt-opt/core";
import { array, bits, bool, choice, int, permutation, real, variant } from "@pdt-opt/encoding";
import { readTable } from "@pdt-opt/tables";
import { describe, expect, it, onTestFinished } from "vitest";
import { earlierResults, readEvaluations, readSheet } from "./index.ts";
import { evaluationsFile } from "./node/index.ts";

function scratchTable() {
  const folder = mkdtempSync(join(tmpdir(), "pdt-history-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "evaluations.csv");
}

function read(text, space, valueColumn) {
  const warnings = [];
  const options = { valueColumn, onWarning: (message) => warnings.push(message) };
  return { ...earlierResults(readTable(text, { header: true }), { space }, options), warnings };
}

it("reads back from evaluations.csv all that was written, whenever a column first appears", () => {
  const space = {
    value: real(-1, 1),
    seconds: int(1, 9),
    on: bool(),
    mask: bits(4),
    text: choice(["=1+1", 'a,"b"\nc', "", null, 2.5, { x: [1] }]),
    list: array(int(0, 3), 2),
    deep: { order: permutation(3), model: variant({ tree: { depth: int(1, 9) }, linear: {} }) },
  };
  const path = scratchTable();
  const table = evaluationsFile(path, { space });
  const seen = [];
  optimizeSync({
    space,
    seed: 1,
    maxEvaluations: 40,
    objective({ value }) {
      if (seen.length % 9 === 4) throw new Error("two\nlines");
      if (seen.length < 10) return seen.length ? value : Infinity;
      return { value, constraints: [value, -1], metrics: { [`m${seen.length >> 4}`]: "@x" } };
    },
    onEvaluation(evaluation) {
      seen.push(evaluation);
      table.onEvaluation(evaluation);
      table.flush();
    },
  });
  table.close();
  const { known, warnings } = read(readFileSync(path, "utf8"), space);
  expect(warnings).toEqual([]);
  expect(known.map((each) => ({ violation: 0, ...each }))).toEqual(
    seen.map(({ number, seconds, state, ...each }) => each),
  );
});

it("listens to a run, and keeps what was cut short apart from results and failures", () => {
  const [path, space] = [scratchTable(), { state: real(0, 1) }];
  const table = evaluationsFile(path, { space });
  const pruner = { onStart: ({ number }, cancel) => number === 2 && cancel() };
  const objective = ({ state }) => state;
  optimizeSync({ space, objective, seed: 1, maxEvaluations: 3, listeners: [table, pruner] });
  const candidate = { state: 0 };
  table.onEvaluation({ number: 4, state: "withdrawn", candidate, value: -1, violation: 0 });
  table.close();
  const text = readFileSync(path, "utf8");
  const evaluations = [...readEvaluations(readTable(text, { header: true }), { space })];
  expect(evaluations.map(({ state }) => state)).toEqual([
    "finished",
    "pruned",
    "finished",
    "withdrawn",
  ]);
  const { known, initial, warnings } = read(text, space);
  expect([known.length, initial, warnings]).toEqual([
    2,
    [],
    ["left out 2 rows as pruned or withdrawn"],
  ]);
});

it("takes no value from a row that its state calls unfinished or failed", () => {
  const text = "x,value,state\n0.1,1,RUNNING\n0.2,2,FAIL\n0.3,3,done\n";
  const { known, warnings } = read(text, { x: real(0, 1) });
  expect(known.map(({ value }) => value)).toEqual([Number.NaN, 3]);
  expect(warnings).toEqual([expect.stringContaining('"done" is no state')]);
});

it("holds the metrics of a table and of a saved run to a run's limit, and warns once", () => {
  const [space, log] = [{ x: real(0, 1) }, "x".repeat(20_000)];
  const table = readTable(`x,value,metrics.n,metrics.log\n0,1,7,${log}\n1,2,7,${log}\n`);
  const evaluations = [1, 2].map((number) => ({
    number,
    candidate: { x: 0 },
    value: 1,
    violation: 0,
    metrics: { n: 7, log },
  }));
  for (const source of [table, { snapshot: createSearch({ space }).snapshot(), evaluations }]) {
    const warnings = [];
    const all = [
      ...readEvaluations(source, { space }, { onWarning: (text) => warnings.push(text) }),
    ];
    expect(all.map(({ metrics }) => metrics)).toEqual([{ n: 7 }, { n: 7 }]);
    expect(warnings).toEqual([expect.stringContaining('the metric "log"')]);
  }
});

describe("anyone's table", () => {
  const space = { rate: real(0, 1), fast: bool(), kind: choice(["Adam", 32]) };

  it("is read in a spreadsheet's spelling, and a row with no value is a starting point", () => {
    const { known, initial, warnings } = read(
      "id;Rate;fast;kind;loss\n1;0,5;WAHR;adam;1,5\n2;1;0;32,0;\n",
      space,
    );
    expect(known).toEqual([{ candidate: { rate: 0.5, fast: true, kind: "Adam" }, value: 1.5 }]);
    expect(initial).toEqual([{ rate: 1, fast: false, kind: 32 }]);
    expect(warnings).toEqual([expect.stringContaining('"loss") for the value')]);
  });

  it("is asked about when several columns could be the value", () => {
    const text = "params_rate,fast,kind,loss,time\n0.5,true,Adam,3,9\n";
    expect(() => read(text, space)).toThrow("the valueColumn option");
    const { known, warnings } = read(text, space, "loss");
    expect([known[0].value, warnings]).toEqual([3, [expect.stringContaining("time")]]);
  });

  it.each([
    ["rate,fast,value\n0.5,true,1\n", 'no column for "kind"'],
    ["rate,fast,kind,value\n0.5,true,Adam,good\n", "row 2, column 4"],
  ])("is refused with the cause: %j", (text, message) => {
    expect(() => read(text, space)).toThrow(message);
  });
});

it("accepts a sheet's rounded or garbled settings, and refuses other ones", () => {
  const space = { rate: real(0, 1), n: int(1, 5000), mask: bits(4), size: choice(["1-2", "3-4"]) };
  const asked = { rate: 0.31415, n: 1000, mask: [0, 0, 1, 1], size: "1-2" };
  const check = (cells) => () =>
    readSheet(readTable(`number,rate,n,mask,size,value\n1,${cells},5\n`), { space })[0].check(
      asked,
    );
  expect(check("0.31,1000,11,02-Jan")).not.toThrow();
  expect(check("0.35,1000,0011,1-2")).toThrow("rate = 0.31415, not 0.35");
  expect(check("0.31,1001,0011,1-2")).toThrow("n = 1000");
  expect(check("0.31,1000,0011,3-4")).toThrow("size = 1-2");
});
