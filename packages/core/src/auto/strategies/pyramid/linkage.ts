import type { Genome } from "@pdt-opt/encoding";
import type { Random } from "../../../random/random.ts";
import { randomOrder } from "../../mutation.ts";
import type { StrategyContext } from "../../strategy.ts";

/** Variables clustered at once. The work is quadratic in it, so larger spaces take a part at a time. */
const WINDOW = 2048;

/** The similarity added for neighbours, over the number of members. Tuned on PBO. */
const NEIGHBOUR_BONUS = 0.3;

function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

interface Columns {
  /** The variables on which some member differs from the first. */
  readonly chosen: number[];
  /** For each of those, `words` words with a bit for each member that differs. */
  readonly bits: Int32Array;
  readonly words: number;
}

function readColumns(members: readonly Genome[], { variables, random }: StrategyContext): Columns {
  const words = Math.ceil(members.length / 32);
  const bits = new Int32Array((Math.min(WINDOW, variables.count) + 1) * words);
  const chosen: number[] = [];
  const first = variables.count > WINDOW ? random.below(variables.count) : 0;
  for (let i = 0; i < variables.count && chosen.length < WINDOW; i++) {
    const v = (first + i) % variables.count;
    let varies = false;
    for (let m = 0; m < members.length; m++) {
      if (variables.same(members[m], members[0], v)) continue;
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
  const near = NEIGHBOUR_BONUS / members;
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

/** A node of the linkage tree: `size` columns in a row, from `first` to `last`. */
interface Cluster {
  readonly first: number;
  readonly last: number;
  readonly size: number;
  /** Whether it is worth trying by itself. */
  useful: boolean;
}

/**
 * The inner nodes of an average-linkage tree, built by following chains of nearest neighbours, and
 * for each column the next in its row. The root is last. Overwrites `matrix`.
 */
function buildTree(
  matrix: Float32Array,
  size: number,
  random: Random,
): { nodes: Cluster[]; next: Int32Array } {
  const open = Array.from(randomOrder(new Int32Array(size), random));
  const clusters = open.map((_, i) => ({ first: i, last: i, size: 1, useful: false }));
  const nodes: Cluster[] = [];
  const next = new Int32Array(size);
  const chain: number[] = [];
  while (open.length > 1) {
    if (chain.length === 0) chain.push(open[random.below(open.length)]);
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
    const [left, right] = [clusters[a], clusters[b]];
    const share = left.size / (left.size + right.size);
    for (let i = 0; i < open.length; i++) {
      const other = open[i];
      const mean = share * matrix[a * size + other] + (1 - share) * matrix[b * size + other];
      matrix[a * size + other] = mean;
      matrix[other * size + a] = mean;
    }
    // Parts that never vary apart are not tried apart.
    if (most >= 1) left.useful = right.useful = false;
    next[left.last] = right.first;
    clusters[a] = {
      first: left.first,
      last: right.last,
      size: left.size + right.size,
      useful: true,
    };
    nodes.push(clusters[a]);
  }
  return { nodes, next };
}

/** Groups of variables that vary together among `members`, smallest first. They share one buffer. */
export function findGroups(members: readonly Genome[], context: StrategyContext): Int32Array[] {
  const columns = readColumns(members, context);
  const size = columns.chosen.length;
  const { nodes, next } = buildTree(similarities(columns, members.length), size, context.random);
  const root = nodes.pop();
  if (!root) return [];
  const [row, places] = [new Int32Array(size), new Int32Array(size)];
  for (let i = 0, column = root.first; i < size; i++, column = next[column]) {
    row[i] = columns.chosen[column];
    places[column] = i;
  }
  return nodes
    .filter(({ useful }) => useful)
    .sort((a, b) => a.size - b.size)
    .map(({ first, last }) => row.subarray(places[first], places[last] + 1));
}
