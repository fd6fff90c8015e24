import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  array,
  bits,
  bool,
  type Codec,
  choice,
  createCodec,
  type Genome,
  int,
  permutation,
  real,
  type Space,
  shares,
  subset,
  variant,
} from "./index.ts";

fc.configureGlobal({ seed: 1 });

const upTo = (max: number): fc.Arbitrary<number> => fc.integer({ min: 1, max });
const letters = (count: number): string[] => [..."abcdef"].slice(0, count);

const { space: anySpace } = fc.letrec<{ space: Space; record: Record<string, Space> }>((tie) => ({
  record: fc.dictionary(fc.constantFrom("a", "b", "type"), tie("space"), { maxKeys: 2 }),
  space: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.constant(bool()),
      upTo(3).map(bits),
      fc.tuple(upTo(6), fc.boolean()).map(([n, ordered]) => choice(letters(n), { ordered })),
      fc.tuple(upTo(20), upTo(7)).map(([n, step]) => int(-3, n, { step })),
      fc.tuple(upTo(5), upTo(9)).map(([min, n]) => int(min, min + n - 1, { log: true })),
      upTo(9).map((n) => real(-0.3, n / 10, { step: 0.15 })),
      upTo(3).map((n) => real(0, 1, { bits: n })),
      upTo(4).map((n) => permutation(n)),
      upTo(4).map((n) => permutation(letters(n))),
      fc.tuple(upTo(3), upTo(3)).map(([size, n]) => subset(size + n - 1, { size })),
      fc
        .tuple(upTo(3), upTo(3))
        .map(([a, b]) => subset(letters(5), { min: a - 1, max: a + b - 1 })),
      upTo(4).map(shares),
    ),
    fc.tuple(tie("space"), upTo(2)).map(([of, length]) => array(of, length)),
    tie("record").filter((record) => Object.keys(record).length > 0),
    fc
      .dictionary(fc.constantFrom("x", "y", "type"), tie("record"), { minKeys: 1 })
      .map((kinds) => variant(kinds)),
  ),
}));

function genomeOf(codec: Codec<unknown>, draws: Iterator<number>): Genome {
  return codec.allocate().map((_, j) => draws.next().value % codec.cardinalities[j]);
}

function forGenomes(law: (codec: Codec<unknown>, genome: Genome, other: Genome) => void): void {
  const draws = fc.infiniteStream(fc.noBias(fc.nat()));
  fc.assert(
    fc.property(anySpace, draws, (space, stream) => {
      const codec = createCodec(JSON.parse(JSON.stringify(space)));
      law(codec, genomeOf(codec, stream), genomeOf(codec, stream));
    }),
    { numRuns: 400 },
  );
}

describe("over random nested spaces", () => {
  it("decodes every genome to a candidate that encode accepts and inverts", () => {
    forGenomes((codec, genome) => {
      const candidate = codec.decode(genome);
      expect(codec.decode(codec.encode(candidate))).toEqual(candidate);
      expect(codec.offGrid(candidate, codec.encode(candidate))).toBeUndefined();
    });
  });

  it("gives each candidate one genome, whatever the buffer held", () => {
    forGenomes((codec, genome, into) => {
      const canonical = codec.encode(codec.decode(genome));
      expect(codec.encode(codec.decode(genome), { into })).toEqual(canonical);
      if (!codec.structure) return;
      codec.structure.canonicalize(genome);
      expect(genome).toEqual(canonical);
    });
  });

  it("ignores the genes that it marks as inactive", () => {
    forGenomes((codec, genome, other) => {
      const active = new Uint8Array(codec.length).fill(1);
      codec.structure?.markActive(genome, active);
      const mixed = genome.map((gene, j) => (active[j] ? gene : other[j]));
      expect(codec.decode(mixed)).toEqual(codec.decode(genome));
    });
  });

  it("numbers the distinct candidates, each once", () => {
    forGenomes((codec, genome, each) => {
      if (!codec.structure) return;
      const { size, unrank } = codec.structure;
      const seen = new Set<string>();
      for (let index = 0; index < Math.min(size, 150); index++) {
        unrank(index, each);
        expect(codec.encode(codec.decode(each)).join()).toBe(each.join());
        seen.add(JSON.stringify(codec.decode(each)));
      }
      if (size <= 150) seen.add(JSON.stringify(codec.decode(genome)));
      expect(seen.size).toBe(Math.min(size, 150));
    });
  });
});

function valuesOf(space: Space): unknown[] {
  const codec = createCodec(space);
  const values = Array.from({ length: 2 ** codec.length }, (_, code) =>
    codec.decode(codec.allocate().map((_, j) => (code >> j) & 1)),
  );
  return [...new Set(values)].sort((a, b) => Number(a) - Number(b));
}

describe("steps and log scales", () => {
  it.each([
    [int(100, 300, { step: 50 }), [100, 150, 200, 250, 300]],
    [int(0, 10, { step: 4 }), [0, 4, 8]],
    [int(2, 9, { log: true }), [2, 3, 4, 5, 6, 7, 8, 9]],
    [real(-0.3, 0.3, { step: 0.1 }), [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
    [real(0.05, 0.4, { step: 0.15 }), [0.05, 0.2, 0.35]],
    [real(0, 3e-30, { step: 1e-30 }), [0, 1e-30, 2e-30, 3e-30]],
    [real(1e22, 3e22, { step: 1e22 }), [1e22, 2e22, 3e22]],
    [real(0, 1, { step: 1 / 3 }), [0, 1 / 3, 2 / 3, 1]],
    [real(0, 0.1 + 0.2, { step: 0.2 }), [0, 0.2]],
    [real(2, 2, { step: 0.5 }), [2]],
  ])("gives %j its values as they are written", (space, values) => {
    expect(valuesOf(space)).toEqual(values);
  });

  it("reaches every int of a log scale, however large", () => {
    const any = fc.bigInt(1n, 10n ** 12n).map(Number);
    fc.assert(
      fc.property(any, any, any, (...three) => {
        const [min, middle, max] = three.sort((a, b) => a - b);
        const codec = createCodec(int(min, max, { log: true }));
        expect(codec.length).toBeLessThanOrEqual(48);
        for (const value of [min, middle, max])
          expect(codec.decode(codec.encode(value))).toBe(value);
      }),
      { numRuns: 2000, examples: [[1, 1e12 - 1, 1e12]] },
    );
  });

  it("takes a stepped real that is off by rounding for its step", () => {
    const codec = createCodec(real(0, 1, { step: 0.1 }));
    expect(codec.decode(codec.encode(0.1 + 0.2))).toBe(0.3);
    expect(codec.offGrid(0.1 + 0.2, codec.encode(0.3))).toBeUndefined();
  });
});

describe("shares", () => {
  it("sum to 1 within 1e-12, up to the longest list", () => {
    for (const length of [1, 3, 7, 10_000]) {
      const codec = createCodec(shares(length));
      for (const genome of [codec.allocate(), codec.allocate().map((_, j) => ((j * j) % 7) & 1)]) {
        const sum = codec.decode(genome).reduce((a, b) => a + b);
        expect(Math.abs(sum - 1)).toBeLessThan(1e-12);
      }
    }
  });

  it("keep zeros and short decimals on the grid, and other values beside it", () => {
    const codec = createCodec(variant({ mix: { of: shares(3), x: real(-1, 1) }, none: {} }));
    const short = { kind: "mix", of: [0.1, 0, 0.9], x: 1 };
    expect(codec.decode(codec.encode(short))).toEqual(short);
    const thirds = { kind: "mix", of: [1 / 3, 1 / 3, 1 / 3], x: 0 };
    expect(codec.offGrid(thirds, codec.encode(thirds))).toEqual(thirds);
  });
});

it("favours no item when it fits random bits to a subset's size", () => {
  const codec = createCodec(subset(12, { size: 3 }));
  const counts = new Array(12).fill(0);
  for (let code = 0; code < 4096; code++) {
    for (const item of codec.decode(codec.allocate().map((_, j) => (code >> j) & 1)))
      counts[item]++;
  }
  // Each count is 1024 ± 28.
  for (const count of counts) expect(Math.abs(count - 1024)).toBeLessThan(110);
});

it.each([
  [
    int(100, 300, { step: 50 }),
    222,
    "candidate must be a whole number from 100 to 300 in steps of",
  ],
  [real(0, 1, { step: 0.1 }), 0.33, "in steps of 0.1, not 0.33"],
  [real(0, 1, { step: 0.1 }), Number.NaN, "in steps of 0.1, not NaN"],
  [permutation(3), [0, 1, 1], "candidate has 1 twice"],
  [permutation(["a", "b"]), ["a", "c"], 'candidate[1] must be one of ["a","b"], not "c"'],
  [subset(5, { size: 2 }), [1], "must be a list of 2 of its items"],
  [shares(2), [0.5, 0.4], "must sum to 1, not 0.9"],
  [shares(2), [-0.5, 1.5], "candidate[0] must be a number from 0 to 1"],
  [{ m: variant({ a: {} }) }, { m: { kind: "b" } }, 'candidate.m.kind must be one of ["a"]'],
  [variant({ a: {}, b: { n: bool() } }), { kind: "a", n: true }, 'not in the kind "a"'],
])("names what is wrong with a candidate: %#", (space, candidate, message) => {
  expect(() => createCodec(space).encode(candidate)).toThrow(message);
});
