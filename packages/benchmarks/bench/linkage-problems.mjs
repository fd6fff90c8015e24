// Reads a bit problem with hidden structure. Line 1 is `sum n m optimum` or `hiff n m optimum`, and
// line 2 a mask that is XORed with the candidate. All are maximised.
import { readFileSync } from "node:fs";
import { bits } from "@pdt-opt/core";

/**
 * Each line `k v1 … vk t0 … t(2^k − 1)` adds the t that its variables index. Only the terms of the
 * bits that changed since the last call are read again, which saves most of a benchmark's time.
 * @type {(mask: number[], terms: number[][]) => (x: Uint8Array) => number}
 */
function sumOfTables(mask, terms) {
  const tables = terms.map(([k, ...rest]) => Int32Array.from(rest.slice(k)));
  const places = mask.map(() => []);
  for (const [t, [k, ...rest]] of terms.entries()) {
    for (let j = 0; j < k; j++) places[rest[j]].push(t, 1 << j);
  }
  const [last, indices] = [Uint8Array.from(mask), new Int32Array(terms.length)];
  let total = tables.reduce((sum, table) => sum + table[0], 0);
  return (x) => {
    for (let v = 0; v < last.length; v++) {
      if (x[v] === last[v]) continue;
      last[v] = x[v];
      for (let i = 0; i < places[v].length; i += 2) {
        const t = places[v][i];
        total -= tables[t][indices[t]];
        indices[t] ^= places[v][i + 1];
        total += tables[t][indices[t]];
      }
    }
    return total;
  };
}

/**
 * Every aligned block of 2^h variables, in `order`, that are all equal adds 2^(h − 1).
 * @type {(mask: number[], order: number[]) => (x: Uint8Array) => number}
 */
function hiff(mask, order) {
  const MIXED = 2;
  const blocks = new Uint8Array(order.length);
  return (x) => {
    for (let i = 0; i < order.length; i++) blocks[i] = x[order[i]] ^ mask[order[i]];
    let total = 0;
    for (let count = order.length >> 1, worth = 1; count > 0; count >>= 1, worth *= 2) {
      for (let i = 0; i < count; i++) {
        blocks[i] = blocks[2 * i] === blocks[2 * i + 1] ? blocks[2 * i] : MIXED;
        if (blocks[i] !== MIXED) total += worth;
      }
    }
    return total;
  };
}

/** @type {(path: string) => object} the options of a run that ends at the optimum */
export function readLinkageProblem(path) {
  const [[kind, length, , optimum], ...lines] = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" "));
  const [mask, ...rest] = lines.map((line) => line.map(Number));
  return {
    space: bits(Number(length)),
    objective: kind === "hiff" ? hiff(mask, rest[0]) : sumOfTables(mask, rest),
    direction: "maximize",
    target: Number(optimum),
  };
}
