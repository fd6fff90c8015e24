import { createCodec, permutation } from "@pdt-opt/encoding";
import { expect, it } from "vitest";
import { Random } from "../../../random/random.ts";
import { randomizeGenome } from "../../../random/random-genome.ts";
import { createGroupWalk } from "./group-walk.ts";
import { MAX_FEATURES } from "./neighbourhood.ts";
import { orderMoves } from "./order-moves.ts";

const weight = (feature: number): number => (feature * feature * 37) % 101;
const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
const joins = (order: number[]): number[][] =>
  order.map((item, i) => [item, order[(i + 1) % order.length]]);

const SUMS = [
  [
    "neighbours",
    () => true,
    (x: number[]) => joins(x).map(([a, b]) => Math.min(a, b) * x.length + Math.max(a, b)),
  ],
  [
    "successors",
    ({ kind, reversed }) => kind !== 1 && !reversed,
    (x: number[]) => joins(x).map(([a, b]) => a * x.length + b),
  ],
  ["places", ({ kind }) => kind === 0, (x: number[]) => x.map((item, i) => item * x.length + i)],
  [
    "precedence",
    () => true,
    (x: number[]) => x.flatMap((a, i) => x.slice(i + 1).map((b) => a * x.length + b)),
  ],
];

it.each(SUMS.map((row, view) => [...row, view]))(
  "lists the features that give a move's exact effect on a sum over %s",
  (_, isExact, featuresOf, view) => {
    const random = new Random(1);
    const features = new Int32Array(MAX_FEATURES);
    for (let trial = 0; trial < 1500; trial++) {
      const codec = createCodec(permutation(2 + random.below(9)));
      const [group] = codec.structure.groups;
      const { arrangement } = createGroupWalk(group, 0);
      const genome = codec.allocate();
      randomizeGenome(genome, codec, random);
      orderMoves.read(genome, group, arrangement);
      const before = codec.decode(genome);
      const move = { kind: trial % 4, first: 0, last: 0, block: 0, reversed: false };
      orderMoves.draw(move, random.below(2) === 0, arrangement, group, random);
      orderMoves.apply(move, arrangement, group, genome);
      const after = codec.decode(genome);
      expect(after).not.toEqual(before);
      if (!isExact(move)) continue;
      const listed = [
        ...features.subarray(0, orderMoves.features(move, view, arrangement, features)),
      ];
      expect(sum(listed.map((feature, i) => (i % 2 ? -1 : 1) * weight(feature)))).toBe(
        sum(featuresOf(after).map(weight)) - sum(featuresOf(before).map(weight)),
      );
    }
  },
);
