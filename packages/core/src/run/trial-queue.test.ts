import { expect, it } from "vitest";
import {
  type Algorithm,
  allocateGenomes,
  createSearch,
  type Genome,
  int,
  Random,
} from "../index.ts";

/** Proposes the numbers that `next` gives, in genomes that it takes back once they are told. */
function recycling(next: () => number): Algorithm<{ free: Genome[] }> {
  return {
    name: "recycling",
    settings: null,
    start: () => ({ free: [] }),
    ask: () => [],
    tell() {},
    askOne({ free }, { layout }) {
      const genome = free.pop() ?? allocateGenomes(layout, 1)[0];
      const n = next();
      for (let j = 0; j < genome.length; j++) genome[j] = (n >> j) & 1;
      return genome;
    },
    tellOne: ({ free }, { genome }) => void free.push(genome),
    recall: () => undefined,
  };
}

const space = int(0, 4095);

it("takes no new proposal for a twin of the one whose genome it reuses", () => {
  let proposals = 0;
  const search = createSearch({ space, algorithm: recycling(() => proposals++), seed: 1 });
  const random = new Random(1);
  const open = Array.from({ length: 8 }, () => search.askOne().number);
  for (let i = 0; i < 300; i++) {
    const place = random.below(open.length);
    search.tellOne(open[place], i);
    open[place] = search.askOne().number;
  }
  expect(proposals).toBe(308);
  expect(search.pending().map(({ number }) => number)).toEqual(open.sort((a, b) => a - b));
});

it("never hands out a candidate that is pending, among thousands", () => {
  const random = new Random(1);
  const search = createSearch({ space, algorithm: recycling(() => random.below(4096)), seed: 1 });
  const candidates = Array.from({ length: 3000 }, () => search.askOne().candidate);
  expect(new Set(candidates).size).toBe(3000);
});
