import type { Genome } from "@pdt-opt/encoding";
import type { StrategyContext } from "../strategy.ts";

/** Variables clustered at once. The work is quadratic in it, so larger spaces take a part at a time. */
const WINDOW = 256;

function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

interface Columns {
  /** The variables on which some member differs from the base. */
  readonly chosen: number[];
  /** For each of those, `words` words with a bit for each member that differs. */
  readonly bits: Int32Array;
  readonly words: number;
}

function readColumns(
  members: readonly Genome[],
  base: Genome,
  { variables, random }: StrategyContext,
): Columns {
  const words = Math.ceil(members.length / 32);
  const bits = new Int32Array((Math.min(WINDOW, variables.count) + 1) * words);
  const chosen: number[] = [];
  const first = variables.count > WINDOW ? random.below(variables.count) : 0;
  for (let i = 0; i < variables.count && chosen.length < WINDOW; i++) {
    const v = (first + i) % variables.count;
    let varies = false;
    for (let m = 0; m < members.length; m++) {
      if (variables.same(members[m], base, v)) continue;
      bits[chosen.length * words + (m >> 5)] |= 1 << m;
      varies = true;
    }
    if (varies) chosen.push(v);
  }
  return { chosen, bits, words };
}

/** The squared correlation of each pair of columns; a little more for neighbours, to break ties. */
function similarities({ chosen, bits, words }: Columns, members: number): Float32Array {
  const size = chosen.length;
  const counts = new Float64Array(size);
  const scales = new Float64Array(size);
  for (let a = 0; a < size; a++) {
    for (let w = 0; w < words; w++) counts[a] += popcount(bits[a * words + w]);
    scales[a] = 1 / (counts[a] * (members - counts[a]) || 1);
  }
  const matrix = new Float32Array(size * size);
  const near = 1 / members;
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) {
      let both = 0;
      for (let w = 0; w < words; w++) both += popcount(bits[a * words + w] & bits[b * words + w]);
      const covariance = members * both - counts[a] * counts[b];
      const similarity =
        covariance * covariance * scales[a] * scales[b] + near / Math.abs(chosen[a] - chosen[b]);
      matrix[a * size + b] = similarity;
      matrix[b * size + a] = similarity;
    }
  }
  return matrix;
}

/**
 * Groups of variables that vary together among `members`: the inner nodes of an average-linkage
 * tree, built by following chains of nearest neighbours.
 */
export function findGroups(
  members: readonly Genome[],
  base: Genome,
  context: StrategyContext,
): number[][] {
  const columns = readColumns(members, base, context);
  const size = columns.chosen.length;
  // The base counts as one more member, which differs nowhere.
  const matrix = similarities(columns, members.length + 1);
  const clusters = columns.chosen.map((v) => [v]);
  const open = clusters.map((_, i) => i);
  const groups: number[][] = [];
  const places = new Int32Array(size).fill(-1);
  const chain: number[] = [];
  while (open.length > 1) {
    if (chain.length === 0) chain.push(open[context.random.below(open.length)]);
    const a = chain[chain.length - 1];
    const previous = chain.length > 1 ? chain[chain.length - 2] : -1;
    let b = previous;
    let most = previous < 0 ? -1 : matrix[a * size + previous];
    for (let i = 0; i < open.length; i++) {
      const other = open[i];
      if (other !== a && matrix[a * size + other] > most) {
        most = matrix[a * size + other];
        b = other;
      }
    }
    if (b !== previous) {
      chain.push(b);
      continue;
    }
    chain.length -= 2;
    open[open.indexOf(b)] = open[open.length - 1];
    open.pop();
    const share = clusters[a].length / (clusters[a].length + clusters[b].length);
    for (let i = 0; i < open.length; i++) {
      const other = open[i];
      const mean = share * matrix[a * size + other] + (1 - share) * matrix[b * size + other];
      matrix[a * size + other] = mean;
      matrix[other * size + a] = mean;
    }
    // Parts that never vary apart, among enough members to tell, are not tried apart.
    if (most >= 1 && members.length >= 6) {
      for (const part of [a, b]) if (places[part] >= 0) groups[places[part]] = [];
    }
    clusters[a] = clusters[a].concat(clusters[b]);
    if (open.length > 1) places[a] = groups.push(clusters[a]) - 1;
  }
  return groups.filter((group) => group.length > 0);
}
