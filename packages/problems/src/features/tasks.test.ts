import { type Checkpoint, Random, type SavedRun } from "@pdt-opt/core";
import { type CsvValue, readTable, type Table, writeCsv } from "@pdt-opt/tables";
import { describe, expect, it } from "vitest";
import { needWeights } from "./class-weights.ts";
import { rSquaredOf } from "./held-out-r-squared.ts";
import { wilson } from "./interval.ts";
import { selectFeatures } from "./select-features.ts";

function tableOf(header: string, rows: number, row: (i: number) => CsvValue[]): Table {
  return readTable(
    writeCsv([header.split(" "), ...Array.from({ length: rows }, (_, i) => row(i))]),
  );
}

describe("a rare class", () => {
  const random = new Random(1);
  const table = tableOf("a b noise y", 2_000, (i) => {
    const shift = i % 25 === 0 ? 1.5 : 0;
    const [a, b] = [shift + random.normal(), shift + random.normal()];
    return [a, b, random.normal(), shift ? "rare" : "common"];
  });
  const base = { table, target: "y", seed: 1, searchRows: 400 };

  it("is weighed, and found, where plain accuracy would hide its loss", async () => {
    const weighed = await selectFeatures(base);
    const plain = await selectFeatures({ ...base, classWeight: "none" });
    expect([weighed.weighted, plain.weighted]).toEqual([true, false]);
    expect(weighed.notes[0]).toMatch(/Uneven classes.*same weight/);
    expect(plain.notes[0]).toMatch(/Uneven classes.*not weighed/);
    expect(weighed.features).toEqual(expect.arrayContaining(["a", "b"]));
    // The best rule there is has 85.6%.
    expect(weighed.heldOut.balancedAccuracy?.value).toBeGreaterThan(0.75);
    expect(plain.heldOut.accuracy.value).toBeGreaterThan(0.94);
    expect(plain.heldOut.balancedAccuracy?.value).toBeLessThan(0.7);
  });

  it("has a balanced accuracy that is the mean recall, and about chance on noise", async () => {
    const { heldOut } = await selectFeatures({ ...base, ignore: ["a", "b"] });
    const [common, rare] = (heldOut.balanced?.recall ?? []) as number[];
    expect(heldOut.balancedAccuracy?.value).toBeCloseTo((common + rare) / 2, 12);
    expect(heldOut.accuracy.value).toBeCloseTo(0.96 * common + 0.04 * rare, 12);
    expect(heldOut.balancedAccuracy?.low).toBeLessThan(0.5);
  });

  it.each([
    [[1470, 30], true],
    [[95, 5], true],
    [[490, 490, 20], true],
    [[900, 90, 1], true],
    [[357, 212], false],
    [[50, 50, 50, 1], false],
    [[40, 20, 12, 10, 8, 5, 4], false],
  ])("calls for weights in %j: %s", (sizes, expected) => {
    expect(needWeights(sizes.map((rows) => ({ name: "", rows })))).toBe(expected);
  });

  it.each(["none", undefined] as const)("keeps a checkpoint's measure: %s", async (classWeight) => {
    let saved: SavedRun | undefined;
    let save = (): void => {};
    const checkpoint: Checkpoint = {
      load: () => saved,
      begin(run) {
        save = () => {
          saved = { snapshot: run.snapshot() };
        };
      },
      arrived() {},
      close: () => save(),
    };
    await selectFeatures({ ...base, classWeight, checkpoint, maxEvaluations: 3 });
    const resumed = await selectFeatures({ ...base, checkpoint });
    const { value, heldOut, weighted } = await selectFeatures({ ...base, classWeight });
    expect(resumed).toMatchObject({ value, heldOut, weighted });
    expect(resumed.warnings).toHaveLength(classWeight ? 1 : 0);
  });
});

describe("groups", () => {
  /** 30 subjects of 8 near-equal rows, each with a class drawn at random. */
  function subjects(seed: number): Table {
    const random = new Random(seed);
    const own = Array.from({ length: 30 }, () => ({
      x: Array.from({ length: 4 }, () => random.normal()),
      y: "pq"[random.below(2)],
    }));
    return tableOf("subject a b c d y", 240, (i) => {
      const { x, y } = own[i % 30];
      return [`s${i % 30}`, ...x.map((value) => value + 0.01 * random.normal()), y];
    });
  }
  const base = { table: subjects(1), target: "y", seed: 1 };

  it("are warned of when they are not given", async () => {
    const { heldOut, warnings } = await selectFeatures({ ...base, ignore: ["subject"] });
    expect(heldOut.accuracy.value).toBeGreaterThan(0.95);
    expect(warnings).toEqual([expect.stringMatching(/"subject".*too hopeful.*group option/)]);
  });

  it("give about chance, with intervals that count subjects and not rows", async () => {
    let accuracy = 0;
    for (let seed = 1; seed <= 80; seed++) {
      const result = await selectFeatures({
        table: subjects(seed),
        target: "y",
        group: 1,
        seed,
        maxEvaluations: 8,
      });
      accuracy += result.heldOut.accuracy.value / 80;
      expect(result.heldOut.accuracy).toEqual(wilson(result.heldOut.accuracy.value, 8));
      expect(result).toMatchObject({ candidates: [..."abcd"], warnings: [] });
    }
    // The standard error of the mean is 0.02.
    expect(Math.abs(accuracy - 0.5)).toBeLessThan(0.06);
  });

  it("are never divided, by a fold, a sample, a repeat or the final test", async () => {
    let shared = 0;
    const { heldOut } = await selectFeatures({
      ...base,
      group: "subject",
      searchRows: 60,
      repeats: 2,
      scorer(_, { train, test }) {
        shared += test.filter((row) => train.some((other) => other % 30 === row % 30)).length;
        return 0.5;
      },
    });
    expect([shared, heldOut.rows.length]).toEqual([0, 64]);
  });

  it.each<[(i: number) => CsvValue, string, RegExp]>([
    [(i) => "abcABC"[i % 6], "g", /has 3 groups; at least 4/],
    [(i) => (i === 2 ? "" : i % 9), "g", /row 4, column 1 .* no group/],
    [(i) => i % 9, "y", /is the target/],
  ])("are refused with the cause (%#)", async (groupOf, group, message) => {
    const table = tableOf("g a y", 40, (i) => [groupOf(i), i % 7, "pq"[i % 2]]);
    await expect(selectFeatures({ table, target: "y", group })).rejects.toThrow(message);
  });
});

describe("a continuous target", () => {
  const random = new Random(1);
  const table = tableOf("a b c d e y", 400, (i) => {
    const x = Array.from({ length: 5 }, () => random.normal());
    return [...x, i === 7 ? "unknown" : 1e9 + x[1] + Math.abs(x[3]) + 0.1 * random.normal()];
  });
  const base = { table, target: "y", seed: 1 };

  it("is taken as regression, and measured by R²", async () => {
    const result = await selectFeatures({ ...base, task: "auto" });
    if (result.task !== "regression") throw new Error("it was taken as classes");
    expect(result.features).toEqual(["b", "d"]);
    expect(result.heldOut.r2.value).toBeGreaterThan(0.85);
    expect(result.heldOut.difference.low).toBeGreaterThan(0);
    expect(result.notes.join("\n")).toMatch(/regression.*\n.*left out: 1 row \(9\)/);
  });

  it("has an R² by the usual formula, whose interval holds the true one 19 times in 20", () => {
    const rows = [...Array(60).keys()];
    let covered = 0;
    for (let trial = 0; trial < 1_000; trial++) {
      const noise = Float64Array.from(rows, () => random.normal());
      const targets = noise.map((each) => each + 2 * random.normal());
      const errors = noise.map((each) => each ** 2);
      const { r2 } = rSquaredOf(
        { features: [], labels: new Int32Array(60), targets },
        rows,
        errors,
        errors,
      );
      const mean = targets.reduce((a, b) => a + b) / 60;
      const squares = targets.reduce((sum, y) => sum + (y - mean) ** 2, 0);
      expect(r2.value).toBeCloseTo(1 - errors.reduce((a, b) => a + b) / squares, 12);
      covered += Number(r2.low <= 0.8 && r2.high >= 0.8);
    }
    expect(Math.abs(covered - 950)).toBeLessThan(25);
  });

  it("may have few levels, or many codes be classes, if the task says so", async () => {
    const levels = (count: number): Table =>
      tableOf("a y", 200, (i) => [(i % count) / 2, i % count]);
    const tasks = [
      await selectFeatures({ ...base, table: levels(6), task: "regression" }),
      await selectFeatures({ ...base, table: levels(40), task: "classification" }),
      await selectFeatures({ ...base, table: levels(40), task: "auto" }),
    ];
    expect(tasks.map(({ task }) => task)).toEqual(["regression", "classification", "regression"]);
    expect(tasks[2].warnings.join()).toContain("codes of classes");
  });

  it.each<[object, RegExp]>([
    [{}, /looks continuous.*set the task option to regression/],
    [{ task: "auto", classWeight: "balanced" }, /no classes to weigh/],
    [{ task: "auto", scorer: () => 1 }, /a scorer is for classes/],
    [
      { task: "regression", table: tableOf("a y", 20, (i) => [i % 3, "pq"[i % 2]]) },
      /needs numbers/,
    ],
  ])("is refused with the cause (%#)", async (options, message) => {
    await expect(selectFeatures({ ...base, ...options })).rejects.toThrow(message);
  });
});
