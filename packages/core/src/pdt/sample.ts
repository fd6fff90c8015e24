import { copyGenome } from "../copy-genome.ts";
import type { Random } from "../random/random.ts";
import type { PdtState } from "./state.ts";

/**
 * 32 independent bits, each 1 with probability `p` ≤ ½. Every lane compares a random binary
 * fraction with p, digit by digit. Each word settles half the lanes, so about seven settle all.
 */
function bernoulliWord(p: number, random: Random): number {
  let digits = (p * 2 ** 32) | 0;
  let undecided = -1;
  let word = 0;
  while (undecided !== 0 && digits !== 0) {
    const differs = undecided & random.int32();
    word |= differs & (digits >> 31);
    undecided ^= differs;
    digits <<= 1;
  }
  return word;
}

/** Draws every child's bits from `ones / total`, by flipping a few of the likelier values. */
export function sampleBits(state: PdtState, total: number, random: Random): void {
  const { children, template, active, activeCount, ones } = state;
  const half = total / 2;
  template.set(state.members[0]);
  for (let a = 0; a < activeCount; a++) template[active[a]] = Number(ones[a] > half);
  for (let c = 0; c < children.length; c++) copyGenome(children[c], template);
  for (let a = 0; a < activeCount; a++) {
    const gene = active[a];
    const rare = template[gene] ^ 1;
    const p = Math.max(0, half - Math.abs(ones[a] - half)) / total;
    for (let first = 0; first < children.length; first += 32) {
      const lanes = children.length - first;
      let word = bernoulliWord(p, random);
      if (lanes < 32) word &= ~(-1 << lanes);
      for (; word !== 0; word &= word - 1) {
        children[first + 31 - Math.clz32(word & -word)][gene] = rare;
      }
    }
  }
}

/** Drawing from P(j,·) is copying gene j from a member drawn by weight, however many values j has. */
export function sampleValues(state: PdtState, total: number, random: Random): void {
  const { members, children, active, activeCount, weights, entrants: guide } = state;
  const size = members.length;
  for (let i = 1; i < size; i++) weights[i] += weights[i - 1];
  // guide[g] is the first member whose running weight passes g/size of the total.
  for (let g = 0, i = 0; g < size; g++) {
    while (i < size - 1 && weights[i] <= (g / size) * total) i++;
    guide[g] = i;
  }
  for (const child of children) {
    copyGenome(child, members[0]);
    for (let a = 0; a < activeCount; a++) {
      const share = random.float();
      let i = guide[(share * size) | 0];
      while (i < size - 1 && weights[i] <= share * total) i++;
      child[active[a]] = members[i][active[a]];
    }
  }
}
