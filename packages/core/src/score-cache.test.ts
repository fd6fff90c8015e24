import { bits, createCodec } from "@pdt-opt/encoding";
import { expect, it } from "vitest";
import { createScoreCache, hashGenome, recall, remember } from "./score-cache.ts";

it("keeps 190,000 scores, and then forgets rather than grow", () => {
  const layout = createCodec(bits(21));
  const cache = createScoreCache(layout);
  const genome = layout.allocate();
  const look = (n: number) => {
    for (let j = 0; j < 21; j++) genome[j] = (n >> j) & 1;
    hashGenome(cache, genome);
    return recall(cache);
  };
  let wrong = 0;
  for (let n = 0; n < 600_000; n++) {
    if (n === 190_000) for (let m = 0; m < n; m++) wrong += Number(look(m) !== m);
    wrong += Number(look(n) !== undefined);
    remember(cache, n);
    wrong += Number(look(n) !== n);
  }
  expect(wrong).toBe(0);
  expect(cache.keys.byteLength + cache.scores.byteLength).toBe(4 * 2 ** 20);
});
