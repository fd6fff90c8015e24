import { bits, createCodec } from "@pdt-opt/encoding";
import { describe, expect, it } from "vitest";
import { createSearch, optimizeSync, Random } from "../../../index.ts";
import { randomOrder } from "../../mutation.ts";
import { variablesOf } from "../../variables.ts";
import { findGroups } from "./linkage.ts";

it("groups variables that vary together, however far apart they lie", () => {
  const random = new Random(1);
  const layout = createCodec(bits(600));
  const blocks = Array.from({ length: 200 }, (_, b) => [b, b + 200, b + 400]);
  const members = Array.from({ length: 60 }, () => {
    const genome = layout.allocate();
    for (const [a, b, c] of blocks) {
      genome[a] = genome[b] = random.below(2);
      genome[c] = 1 - genome[a];
    }
    return genome;
  });
  const groups = findGroups(members, { variables: variablesOf(layout), random });
  const smallest = groups.slice(0, 200).map((group) => [...group.toSorted()]);
  expect(smallest.sort((a, b) => a[0] - b[0])).toEqual(blocks);
});

describe("auto solves shuffled blocks within blocks (HIFF)", () => {
  const random = new Random(2);
  const order = [...randomOrder(new Int32Array(64), random)];
  const mask = order.map(() => random.below(2));
  const unequal = (block) =>
    block.length === 1
      ? 0
      : unequal(block.slice(0, block.length / 2)) +
        unequal(block.slice(block.length / 2)) +
        (block.every((bit) => bit === block[0]) ? 0 : block.length);
  const objective = (x) => unequal(order.map((v) => x[v] ^ mask[v]));
  const options = { space: bits(64), seed: 1, target: 0, maxEvaluations: 12_000 };

  it.each([1, 8, 40])("in batches of %i", (batchSize) => {
    expect(optimizeSync({ ...options, objective, batchSize }).stopReason).toBe("target");
  });

  it("from results in any order, of which some never come", () => {
    const search = createSearch(options);
    const pending = [];
    for (let next = search.askOne(); next; next = search.askOne()) {
      if (next.number % 500 !== 0) pending.push(next);
      if (pending.length < 8) continue;
      const [{ number, candidate }] = pending.splice(random.below(8), 1);
      search.tellOne(number, objective(candidate));
    }
    expect(search.result().stopReason).toBe("target");
  });
});
