import type { AlgorithmContext, Genome, Layout } from "@pdt-opt/core";
import { changeGene } from "../change-gene.ts";
import { geometricGap } from "../geometric-gap.ts";
import { orderOperator, subsetOperator, variantOperator } from "./group-operators.ts";
import { exchange, type Operator } from "./operator.ts";
import { orderedOperator } from "./ordered-operator.ts";

const CROSSOVER_RATE = 0.9;

/** Uniform crossover, and a change to any other value. */
function geneOperator(offset: number, layout: Layout): Operator {
  return {
    offset,
    cross(a, b, random) {
      if (random.float() < 0.5) exchange(a, b, offset);
    },
    mutate: (genome, random) => changeGene(genome, offset, layout, random),
  };
}

/** One for each variable that has genes, in the genome's order. Each share counts as a variable. */
function createOperators(layout: Layout): Operator[] {
  const operators: Operator[] = [];
  const covered = new Uint8Array(layout.length);
  function add(operator: Operator, width: number): void {
    if (width > 0) operators.push(operator);
    covered.fill(1, operator.offset, operator.offset + width);
  }
  for (const field of layout.fields) add(orderedOperator(field), field.width);
  for (const group of layout.structure?.groups ?? []) {
    if (group.type === "order") add(orderOperator(group), group.width);
    if (group.type === "subset") add(subsetOperator(group), group.width);
    if (group.type === "variant") add(variantOperator(group, layout), 1);
  }
  for (let j = 0; j < layout.length; j++) if (!covered[j]) add(geneOperator(j, layout), 1);
  return operators.sort((a, b) => a.offset - b.offset);
}

const operatorsByLayout = new WeakMap<Layout, Operator[]>();

/** Those of the variables that are active in all of `genomes`. */
function activeOperators(layout: Layout, ...genomes: Genome[]): Operator[] {
  let operators = operatorsByLayout.get(layout) ?? createOperators(layout);
  operatorsByLayout.set(layout, operators);
  if (!layout.structure) return operators;
  const active = new Uint8Array(layout.length);
  for (const genome of genomes) {
    layout.structure.markActive(genome, active);
    operators = operators.filter(({ offset }) => active[offset] === 1);
  }
  return operators;
}

/** Two children of two canonical genomes. Each of a child's n variables mutates with chance 1/n. */
export function mate(mother: Genome, father: Genome, context: AlgorithmContext): Genome[] {
  const { layout, random } = context;
  const [a, b] = [mother.slice(), father.slice()];
  if (random.float() < CROSSOVER_RATE) {
    for (const { cross } of activeOperators(layout, a, b)) cross(a, b, random);
  }
  for (const child of [a, b]) {
    const operators = activeOperators(layout, child);
    const rate = 1 / Math.max(2, operators.length);
    let at = geometricGap(rate, random);
    for (; at < operators.length; at += 1 + geometricGap(rate, random)) {
      operators[at].mutate(child, random);
    }
  }
  return [a, b];
}
