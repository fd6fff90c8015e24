import { readFileSync } from "node:fs";
import { Random } from "@pdt-opt/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import createWabt from "wabt";
import type { Dataset, Feature, Split } from "../dataset.ts";
import { crossValidation } from "../split.ts";
import { knnClassifier } from "./classifier.ts";
import { KERNEL_BYTES } from "./kernel-bytes.ts";
import { type Kernel, plainKernel } from "./plain-kernel.ts";
import { knnRegressor } from "./regressor.ts";
import { fitScale } from "./scale.ts";
import { simdKernel } from "./simd-kernel.ts";

function feature(values: number[], kind: Feature["kind"] = "number"): Feature {
  return { name: "x", position: 1, kind, values: Float64Array.from(values) };
}

function randomCase(seed: number, ties: boolean): { dataset: Dataset; splits: Split[] } {
  const random = new Random(seed);
  const rows = [...Array(6 + random.below(60)).keys()];
  const draw = (): number => (ties ? random.below(3) : random.normal());
  const features = Array.from({ length: 4 }, (_, j) =>
    feature(rows.map(draw), ties && j % 2 === 1 ? "category" : "number"),
  );
  const labels = Int32Array.from(rows, () => random.below(3));
  const splits = crossValidation(labels, rows, 2 + random.below(4), random);
  return { dataset: { features, labels }, splits };
}

/** The Brier score by sorting, for data without ties. */
function brierBySorting({ features, labels }: Dataset, splits: Split[], k: number): number {
  const scales = features.map((each) => fitScale(each, [...labels.keys()]));
  const at = (row: number): number[] => features.map((f, j) => scales[j].place(f.values[row]));
  const apart = (a: number, b: number): number => Math.hypot(...at(a).map((x, j) => x - at(b)[j]));
  let sum = 0;
  for (const { train, test } of splits) {
    for (const row of test) {
      const nearest = train.toSorted((a, b) => apart(a, row) - apart(b, row)).slice(0, k);
      for (const label of [0, 1, 2]) {
        const share = nearest.filter((other) => labels[other] === label).length / nearest.length;
        sum += (share - Number(label === labels[row])) ** 2 / 2;
      }
    }
  }
  return sum / labels.length;
}

describe("k-NN", () => {
  const ks = fc.integer({ min: 1, max: 9 });

  it("votes as a sort of the distances does", () => {
    const law = fc.property(fc.nat(), ks, (seed, k) => {
      const { dataset, splits } = randomCase(seed, false);
      const { brier } = knnClassifier(dataset, splits, k)([0, 1, 2, 3]);
      expect(brier).toBeCloseTo(brierBySorting(dataset, splits, k), 10);
    });
    fc.assert(law, { seed: 1, numRuns: 20 });
  });

  it("gives the same bits with WebAssembly as without", () => {
    const subsets = fc.subarray([0, 1, 2, 3], { minLength: 1 });
    const law = fc.property(fc.nat(), fc.boolean(), ks, subsets, (seed, ties, k, subset) => {
      const { dataset, splits } = randomCase(seed, ties);
      const simd = knnClassifier(dataset, splits, k, (bytes) => simdKernel(bytes) as Kernel);
      expect(simd(subset)).toEqual(knnClassifier(dataset, splits, k, plainKernel)(subset));
    });
    fc.assert(law, { seed: 1 });
  });

  it("shares the last places among all the rows that tie for them", () => {
    const dataset = {
      features: [feature([0, 1, 1, 1, 1, 0])],
      labels: Int32Array.of(0, 0, 1, 1, 1, 0),
    };
    const votes = knnClassifier(dataset, [{ train: [0, 1, 2, 3, 4], test: [5] }], 2)([0]);
    // One vote from row 0, and a quarter of the other from row 1: 5/8 of the whole.
    expect(votes).toEqual({ correct: Uint8Array.of(1), brier: (3 / 8) ** 2 });
  });

  it("gives each class the same say, in a vote and in the score, when they are weighted", () => {
    const dataset = {
      features: [feature([0, 1, 2, 9, 9, 9, 9, 9, 9, 9, 3, 9, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0])],
      labels: Int32Array.from({ length: 22 }, (_, row) => Number(row >= 10 && row < 16)),
      weighted: true,
    };
    const rows = [...dataset.labels.keys()];
    const votes = knnClassifier(
      dataset,
      [{ train: rows.slice(0, 13), test: rows.slice(13) }],
      4,
    )([0]);
    // Three votes of 1/10 lose to one of 1/3, which is 10/19 of the whole.
    expect([...votes.correct]).toEqual([1, 1, 1, 0, 0, 0, 0, 0, 0]);
    expect(votes.brier).toBeCloseTo(((9 / 19) ** 2 + (10 / 19) ** 2) / 2, 12);
  });

  it("predicts the mean of the nearest targets, and the same with WebAssembly as without", () => {
    const law = fc.property(fc.nat(), fc.boolean(), ks, (seed, ties, k) => {
      const { dataset, splits } = randomCase(seed, ties);
      const random = new Random(seed);
      const targets = Float64Array.from(dataset.labels, () => 1e12 + random.normal());
      const [simd, plain] = [(bytes: number) => simdKernel(bytes) as Kernel, plainKernel].map(
        (kernel) => knnRegressor({ ...dataset, targets }, splits, k, kernel),
      );
      const { values } = dataset.features[1];
      const apart = (a: number, b: number): number =>
        ties ? Number(values[a] !== values[b]) : Math.abs(values[a] - values[b]);
      const expected = splits.flatMap(({ train, test }) =>
        test.map((row) => {
          const nearest = train.toSorted((a, b) => apart(a, row) - apart(b, row)).slice(0, k);
          const mean = (list: readonly number[], of: (other: number) => number): number =>
            list.reduce((sum, other) => sum + of(other), 0) / list.length;
          const guess = mean(nearest, (near) =>
            mean(
              train.filter((other) => apart(other, row) === apart(near, row)),
              (other) => plain.scaled[other],
            ),
          );
          return expect.closeTo((guess - plain.scaled[row]) ** 2, 4);
        }),
      );
      expect([...plain.errors([1])]).toEqual(expected);
      expect(simd.errors([0, 1, 3])).toEqual(plain.errors([0, 1, 3]));
    });
    fc.assert(law, { seed: 1, numRuns: 20 });
  });

  it("is assembled from kernel.wat", async () => {
    const source = readFileSync(new URL("kernel.wat", import.meta.url), "utf8");
    const { buffer } = (await createWabt()).parseWat("", source, { simd: true }).toBinary({});
    expect(Buffer.from(buffer).toString("base64")).toBe(KERNEL_BYTES);
  });
});

describe("fitScale", () => {
  it("learns the median, mean and spread from the given rows alone", () => {
    const { place } = fitScale(feature([1, 1, 5, 5, 1000]), [0, 1, 2, 3]);
    expect([1, 5, Number.NaN].map(place)).toEqual([-1, 1, 0].map((z) => expect.closeTo(z, 12)));
  });

  it.each([1e308, 1e-320])("scales values of size %d", (size) => {
    const { place } = fitScale(feature([-size, size]), [0, 1]);
    expect([-size, size].map(place)).toEqual([-1, 1]);
  });

  it("sets two categories as far apart as the same column of 0 and 1", () => {
    const values = [0, 0, 0, 1];
    const { place } = fitScale(feature(values), [0, 1, 2, 3]);
    const { cap } = fitScale(feature(values, "category"), [0, 1, 2, 3]);
    expect(cap).toBeCloseTo((place(1) - place(0)) ** 2, 12);
  });

  it("gives no weight to a column that does not vary in those rows", () => {
    expect(fitScale(feature([2, Number.NaN, 9]), [0, 1]).cap).toBe(0);
    expect(fitScale(feature([2, 2, 9], "category"), [0, 1]).cap).toBe(0);
  });
});
