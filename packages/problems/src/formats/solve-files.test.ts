import { gzipSync } from "node:zlib";
import { optimizeSync } from "@pdt-opt/core";
import { describe, expect, it } from "vitest";
import { loadInstances, problemOf, readInstances } from "../index.ts";

type Options = Parameters<typeof readInstances>[1];

function solve(text: string, options?: Options): object {
  const { format, instances, warnings } = readInstances(text, options);
  const problem = problemOf(instances[0]);
  const { best } = optimizeSync({ ...problem, seed: 1, maxEvaluations: 16 });
  const { value, feasible, chosen } = problem.solution(best);
  const labels = chosen.map((index) => instances[0].labels?.[index]);
  return { format, value, feasible, labels, warnings };
}

const TRIPLES = "1 2 3\n1 4 5\n1 6 7\n2 4 6\n2 5 7\n3 4 7\n";
const SPARSE = "2 3\n1 1 -3\n2 2 -2\n1 2 4\n";
const QBSOLV = "c made up\np qubo 0 2 2 1\n0 0 -3\n1 1 -2\n0 1 6\n";
const ITEMS = "name,weight,value\ntent,5,6\nstove,4,5\nlamp,3,4\n";

describe("files that look like another format", () => {
  it.each([
    ["steiner-triples", `7 7\n${TRIPLES}3 5 6\n`, 3],
    ["orlib-rail", "3 4\n1 2 1 2\n1 1 3\n2 3 1 2 3\n1 2 2 3\n", 2],
    ["kp-jooken", "3\n0 6 5\n1 5 4\n2 4 3\n7\n", 9],
    ["kp-jooken", "3\n1 6 5\n2 5 4\n3 4 3\n7\n", 9],
    ["rudy", "3 1\n1 2 3\n", 3],
    ["rudy", "5 0\n", 0],
  ])("reads %s: %j", (format, text, value) => {
    expect(solve(text)).toMatchObject({ format, value, feasible: true, warnings: undefined });
  });

  it("names the other reading of triples that are no Steiner system", () => {
    const text = `7 6\n${TRIPLES}`;
    const warnings = [expect.stringContaining("steiner-triples")];
    expect(solve(text)).toMatchObject({ format: "rudy", warnings });
    expect(solve(text, { format: "rudy" })).toMatchObject({ warnings: undefined });
    expect(solve(text, { format: "steiner-triples" })).toMatchObject({ value: 3 });
  });
});

describe("direction", () => {
  it("is asked for where the format has none", () => {
    expect(() => solve(SPARSE)).toThrow(/QUBO.*give the direction option/);
    expect(solve(SPARSE, { direction: "minimize" })).toMatchObject({ value: -3 });
    expect(solve(SPARSE, { direction: "maximize" })).toMatchObject({ value: 3 });
  });

  it("is qbsolv's own, with a warning, until it is given", () => {
    const warnings = [expect.stringContaining("minimised")];
    expect(solve(QBSOLV)).toMatchObject({ value: -3, labels: ["0"], warnings });
    expect(solve(QBSOLV, { direction: "maximize" })).toMatchObject({
      value: 1,
      warnings: undefined,
    });
  });

  it("turns an OR-Library QUBO round, and no other problem", () => {
    expect(solve(`1\n${SPARSE}`)).toMatchObject({ value: 3 });
    expect(solve(`1\n${SPARSE}`, { direction: "minimize" })).toMatchObject({ value: -3 });
    expect(solve("1 5\n3 4\n", { direction: "maximize" })).toMatchObject({ value: 3 });
    expect(() => solve("1 5\n3 4\n", { direction: "minimize" })).toThrow(
      /cannot minimise.*knapsack/,
    );
    expect(() => solve("3 1\n1 2 -4\n", { direction: "minimize" })).toThrow("qubo-sparse");
  });
});

describe("a table of items", () => {
  const best = { format: "kp-table", value: 9, labels: ["stove", "lamp"] };

  it.each<[string, Options]>([
    [ITEMS, {}],
    ["Profit (€);Item;weightKg\n6;tent;5,0\n5;stove;3,5\n4;lamp;3,5\n", {}],
    ["what,cost,return\ntent,5,6\nstove,4,5\nlamp,3,4\n", { value: "return" }],
    ["tent,5,6\nstove,4,5\nlamp,3,4\n", { weight: 2, value: 3 }],
  ])("is solved by name: %j", (text, options) => {
    expect(solve(text, { capacity: 7, ...options })).toMatchObject({
      ...best,
      warnings: undefined,
    });
  });

  it("says which columns and rows it did not use", () => {
    const text = "name,weight,value,stock\ntent,5,6,1\nstove,4,5,2\nlamp,3,4,9\nTotal,12,15,12\n";
    expect(solve(text, { capacity: 30 })).toMatchObject({
      value: 15,
      warnings: [expect.stringContaining("totals"), expect.stringMatching(/Not used: .*"stock"/)],
    });
  });

  it.each<[string, Options, string | RegExp]>([
    [ITEMS, {}, "no capacity: give it with the capacity option"],
    [ITEMS, { capacity: -1 }, "the capacity must be"],
    [ITEMS.replace("4,5", "-4,5"), { capacity: 7 }, /row 3.*a weight must be/],
    [ITEMS.replace("4,5", "4,"), { capacity: 7 }, /row 3/],
    ["a,b\n1,2\n", { capacity: 7 }, "say which it is with the weight option"],
    [
      "size,cost,value\n1,2,3\n",
      { capacity: 7 },
      /"size".* or .*"cost".* may be the items' weight/,
    ],
    ["1 5\n3 4\n", { capacity: 7 }, /capacity option is for a table .* kp-plain/],
  ])("is refused with the cause: %j %j", (text, options, message) => {
    expect(() => readInstances(text, options)).toThrow(message);
  });
});

describe("a formula with no variable", () => {
  it.each(["p cnf 0 0\n", "p wcnf 0 0 1\n", "p cnf 3 0\n", "c nothing\n", "c{\nc}\n"])(
    "costs 0 if it has no clause: %j",
    (text) => {
      const warnings = [expect.stringContaining("no clause")];
      expect(solve(text)).toMatchObject({ value: 0, feasible: true, warnings });
    },
  );

  it("counts its empty clauses", () => {
    expect(solve("c\n2 0\n3 0\n")).toMatchObject({ value: 5, feasible: true, labels: [] });
    expect(solve("h 0\n")).toMatchObject({ feasible: false });
  });

  it("is not any text whose lines start with c", () => {
    expect(() => solve("cannot connect\n")).toThrow("does not start like any of");
  });
});

describe("other files", () => {
  it("reads gzip", async () => {
    const { instances } = await loadInstances(gzipSync(ITEMS), { capacity: 7 });
    expect(instances).toEqual(readInstances(ITEMS, { capacity: 7 }).instances);
  });

  it.each<[string | Uint8Array, RegExp]>([
    [Uint8Array.of(0xfd, 0x37, 0x7a, 0x58, 0x5a, 0, 0), /xz: unpack it/],
    ["c made up\np edge 3 2\ne 1 2\ne 2 3\n", /DIMACS graph.*Max-Cut/],
    ["p max 2 1\nn 1 s\nn 2 t\na 1 2 5\n", /DIMACS network/],
    ["p cnf 2 1\na 1 0\ne 2 0\n1 2 0\n", /QDIMACS/],
    ["NAME t\nROWS\n N COST\nCOLUMNS\n X COST -1\nENDATA\n", /MPS.*solver/],
    ["NAME : t\nTYPE : TSP\nDIMENSION : 2\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nEOF\n", /TSPLIB/],
    ["\\ made up\nMaximize\n obj: x + y\nSubject To\n c1: x + y <= 1\nEnd\n", /LP format/],
    ["max: 3x + 2y;\nc1: x + y <= 4;\n", /LP format/],
    ["* #variable= 2 #constraint= 1\n+1 x1 +1 x2 >= 1 ;\n", /OPB/],
    ["min: +1 x1 -2 x2 ;\n+1 x1 +1 x2 >= 1 ;\n", /OPB/],
    ["%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", /Matrix Market/],
    ["<!DOCTYPE html>\n<html>", /web page/],
    ["version https://git-lfs.github.com/spec/v1\nsize 9\n", /Git LFS/],
  ])("names %j for what it is", (file, message) => {
    expect(() => readInstances(file)).toThrow(message);
    expect(() => readInstances(file, { format: "rudy" })).toThrow(message);
  });
});
