import type { Layout } from "@pdt-opt/encoding";
import type { Random } from "../random/random.ts";
import type { PdtState } from "./state.ts";

/**
 * Redraws each gene of each child with probability `rate`, from all its values, and notes where.
 * Sites are a geometric gap apart. A redrawn bit flips half the time, so bits flip at `rate` / 2.
 */
export function mutate(state: PdtState, rate: number, layout: Layout, random: Random): void {
  const { children, mutationEnds } = state;
  const { length, binary, cardinalities } = layout;
  if (rate === 0) return;
  const scale = -1 / Math.log1p(binary ? -rate / 2 : -rate);
  let { mutations } = state;
  let count = 0;
  mutationEnds.fill(0);
  // One loop over the sites of all children, since one for each would end unpredictably.
  const end = children.length * length;
  const perGene = 1 / length;
  let site = Math.floor(random.exponential() * scale);
  for (; site < end; site += 1 + Math.floor(random.exponential() * scale)) {
    const c = ((site + 0.5) * perGene) | 0; // site ÷ length, without the slow division
    const child = children[c];
    const gene = (site - c * length) | 0;
    child[gene] = binary ? child[gene] ^ 1 : random.below(cardinalities[gene]);
    if (count === mutations.length) {
      mutations = new Int32Array(2 * count);
      mutations.set(state.mutations);
      state.mutations = mutations;
    }
    mutations[count++] = gene;
    mutationEnds[c]++;
  }
  for (let c = 1; c < children.length; c++) mutationEnds[c] += mutationEnds[c - 1];
}
