import {
  type Field,
  type Genome,
  type Group,
  type Layout,
  readLevel,
  writeLevel,
} from "@pdt-opt/encoding";
import { copyGenome } from "../copy-genome.ts";
import { createWordView, type WordView } from "../word-view.ts";

// Tuned on the paper's functions, and on thousands of weighted bits.
const FINE_BITS = 8;
const MANY_VARIABLES = 400;

/** Whether a change to one gene of `group` alone has no plain meaning. */
export function needsOwnMoves(group: Group): boolean {
  if (group.type === "subset") return group.max - group.min < group.width / 4;
  return group.type === "order";
}

/**
 * A layout seen as whole variables, each with a level from 0. Constants are left out, and so are
 * orders and subsets of nearly fixed size, which have moves of their own.
 */
export class Variables {
  readonly count: number;
  /** How many values each variable has. */
  readonly levels: Float64Array;
  /** The variables whose levels have an order, and more than two of them. */
  readonly ordered: Int32Array;
  /** The number of candidates; Infinity when past counting. */
  readonly size: number;
  /** How far the space is one of fine-grained numbers, from 0 to 1. */
  readonly continuousShare: number;
  /** Whether there are too many variables to probe one by one in a short run. */
  readonly many: boolean;
  readonly #structure: Layout["structure"];
  /** Each variable's first gene, and the one after its last. */
  readonly #offsets: Int32Array;
  readonly #ends: Int32Array;
  readonly #fields: (Field | undefined)[] = [];
  /** For each gene, its variable or −1. */
  readonly #owners: Int32Array;
  /** Space for two genomes, to compare them a word at a time. */
  readonly #copies: readonly [WordView, WordView];

  constructor(layout: Layout) {
    const { length, cardinalities, fields, structure } = layout;
    this.#owners = new Int32Array(length).fill(-1);
    this.#copies = [createWordView(layout), createWordView(layout)];
    const offsets: number[] = [];
    const ends: number[] = [];
    const levels: number[] = [];
    const ordered: number[] = [];
    const skipped = structure?.groups.filter(needsOwnMoves) ?? [];
    for (let gene = 0, next = 0, skip = 0; gene < length; ) {
      if (skipped[skip]?.offset === gene) {
        gene += skipped[skip++].width;
        continue;
      }
      const field = fields[next]?.offset === gene ? fields[next++] : undefined;
      const values = field?.levels ?? cardinalities[gene];
      if (field && values > 2) ordered.push(offsets.length);
      if (values > 1) {
        this.#owners.fill(offsets.length, gene, gene + (field?.width ?? 1));
        offsets.push(gene);
        ends.push(gene + (field?.width ?? 1));
        levels.push(values);
        this.#fields.push(values > 2 ? field : undefined);
      }
      gene += field?.width ?? 1;
    }
    this.count = offsets.length;
    this.levels = Float64Array.from(levels);
    this.ordered = Int32Array.from(ordered);
    this.size = structure?.size ?? levels.reduce((product, values) => product * values, 1);
    const fine = ordered.reduce(
      (sum, v) => sum + Math.min(1, Math.log2(this.#fields[v]?.values ?? levels[v]) / FINE_BITS),
      0,
    );
    this.continuousShare = fine / (this.count || 1);
    this.many = this.count > MANY_VARIABLES;
    this.#structure = structure;
    this.#offsets = Int32Array.from(offsets);
    this.#ends = Int32Array.from(ends);
  }

  isOrdered(v: number): boolean {
    return this.#fields[v] !== undefined;
  }

  geneOf(v: number): number {
    return this.#offsets[v];
  }

  /** Fills `genome` with candidate number `rank`, counting round and round the space. */
  unrank(rank: number, genome: Genome): void {
    if (this.#structure) {
      this.#structure.unrank(rank % this.size, genome);
      return;
    }
    for (let v = 0, rest = rank; v < this.count; rest = Math.floor(rest / this.levels[v++])) {
      this.write(genome, v, rest % this.levels[v]);
    }
  }

  read(genome: Genome, v: number): number {
    const field = this.#fields[v];
    return field === undefined ? genome[this.#offsets[v]] : readLevel(genome, field);
  }

  /** Always spells a level the same way, so that equal candidates have equal genomes. */
  write(genome: Genome, v: number, level: number): void {
    const field = this.#fields[v];
    if (field === undefined) genome[this.#offsets[v]] = level;
    else writeLevel(genome, field, level);
  }

  same(a: Genome, b: Genome, v: number): boolean {
    const offset = this.#offsets[v];
    const end = offset + (this.#fields[v]?.width ?? 1);
    for (let j = offset; j < end; j++) if (a[j] !== b[j]) return false;
    return true;
  }

  /** The variables in which `a` and `b` differ, in ascending order. */
  differences(a: Genome, b: Genome): number[] {
    const { genes, words } = this.#copies[0];
    const other = this.#copies[1];
    copyGenome(genes, a);
    copyGenome(other.genes, b);
    const otherWords = other.words;
    const shift = genes.BYTES_PER_ELEMENT === 1 ? 2 : 1;
    const found: number[] = [];
    for (let j = 0; j < genes.length; ) {
      const word = j >> shift;
      if (words[word] === otherWords[word]) {
        j = (word + 1) << shift;
      } else if (genes[j] === other.genes[j] || this.#owners[j] < 0) {
        j++;
      } else {
        const v = this.#owners[j];
        found.push(v);
        j = this.#ends[v];
      }
    }
    return found;
  }
}

const cache = new WeakMap<Layout, Variables>();

export function variablesOf(layout: Layout): Variables {
  let variables = cache.get(layout);
  if (!variables) {
    variables = new Variables(layout);
    cache.set(layout, variables);
  }
  return variables;
}
