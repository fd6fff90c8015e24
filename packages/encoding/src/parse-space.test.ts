import fc from "fast-check";
import { expect, it } from "vitest";
import {
  array,
  bits,
  bool,
  choice,
  int,
  parseSpace,
  permutation,
  real,
  shares,
  spaceWarnings,
  subset,
  variant,
} from "./index.ts";

it("reads as JSON what the builders make", () => {
  const json = `{"a":{"type":"bool"},"b":{"type":"choice","values":[1,"x"]},"c":{"type":"int","min":1,"max":16},
    "d":{"type":"array","of":{"type":"real","min":0,"max":1},"length":5},"e":{"type":"bits","length":20}}`;
  const built = {
    a: bool(),
    b: choice([1, "x"]),
    c: int(1, 16),
    d: array(real(0, 1), 5),
    e: bits(20),
  };
  expect(parseSpace(JSON.parse(json))).toEqual(built);
});

it.each([
  [() => int(5, 1), "int(5, 1): min must not exceed max"],
  [() => int(0, 1.5), "max must be a whole number, not 1.5"],
  [() => real(0, Number.NaN), "max must be a finite number, not NaN"],
  [() => real(0, 1, { log: true }), "log needs min above 0"],
  [() => real(0, 1, { bits: 0 }), "bits must be a whole number from 1 to 48"],
  [() => real(0, 1, { bit: 4 }), 'unknown field "bit"'],
  [() => choice([]), "values must be a list"],
  [() => choice(["a", "a"]), '"a" is listed twice'],
  [() => choice([Math.sin]), "value 0 is a function"],
  [() => bits(1e12), "from 1 to 1000000"],
  [() => array(bits(1e6), 1e6), "more than the limit"],
  [() => parseSpace({}), "space must be a variable or a record"],
  [() => parseSpace({ a: { type: "float" } }), "space.a: type must be one of"],
  [() => parseSpace(JSON.parse('{"__proto__":{"type":"bool"}}')), "__proto__"],
  [() => int(1, 9, { step: 2, log: true }), "give step or log, not both"],
  [() => int(1, 9, { step: 0.5 }), "step must be a whole number"],
  [() => int(0, 9, { log: true }), "log needs min of 1 or more"],
  [() => int(1, 9, 2), "unexpected argument 2; its options are step, log"],
  [() => real(0, 1, { step: 0.1, bits: 4 }), "give step or bits, not both"],
  [() => real(0, 1, { step: 0 }), "step must be a number above 0"],
  [() => real(0, 1, { step: 1e-17 }), "step must be at least"],
  [() => real(0, 1, { max: 5 }), 'unknown field "max"'],
  [() => choice([1, 2], { ordered: "yes" }), "ordered must be true or false"],
  [() => choice([{ kind: "tree", depth: int(1, 9) }]), /values\[0\]\.depth is a var.*use variant/],
  [() => permutation(["a", "a"]), '"a" is listed twice'],
  [() => permutation(65_537), "from 1 to 65536"],
  [() => subset(3, { size: 4 }), "size must be a whole number from 0 to 3"],
  [() => subset(3, { size: 1, max: 2 }), "give size or max, not both"],
  [() => subset(3, { min: 2, max: 1 }), "min must not exceed max"],
  [() => shares(0), "length must be a whole number from 1 to 10000"],
  [() => variant({}), "must be a record of 1 to 65536 kinds"],
  [() => variant({ a: int(1, 2) }), "of.a: a kind must be a record of named variables"],
  [() => variant({ a: { kind: bool() } }), 'no variable may be named "kind"'],
  [() => parseSpace({ a: { min: 1, max: 2 } }), "space.a: type must be one of"],
  [() => parseSpace({ a: { b: { type: "permutation" } } }), "space.a.b: give length or values"],
  [
    () => parseSpace({ m: { type: "variant", of: { a: { n: { type: "bool", step: 1 } } } } }),
    'space.m.of.a.n: unknown field "step"',
  ],
  [() => parseSpace(JSON.parse(`${'{"a":'.repeat(99)}{}${"}".repeat(99)}`)), "at most 16 deep"],
  [() => parseSpace({ "a.b": bool(), a: { b: bool() } }), '"a.b" could be taken for a part of "a"'],
])("refuses a bad space: %#", (build, message) => {
  expect(build).toThrow(message);
});

it("refuses arbitrary JSON with a message about the space", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (data) => {
      expect(() => parseSpace(data)).toThrow(/^space/);
    }),
    { seed: 1 },
  );
});

it.each([
  [bool, []],
  [choice, [[1]]],
  [int, [0, 1]],
  [real, [0, 1]],
  [bits, [1]],
  [array, [bool(), 1]],
  [variant, [{ a: {} }]],
  [permutation, [2]],
  [subset, [2]],
  [shares, [2]],
])("refuses an unknown option by name, in a builder and in JSON: %#", (builder, args) => {
  expect(() => builder(...args, { weights: 1 })).toThrow('unknown field "weights"');
  expect(() => parseSpace({ ...builder(...args), weights: 1 })).toThrow('unknown field "weights"');
});

it("lets a builder serve as a callback", () => {
  expect([["a"], ["b"]].map(choice)).toEqual([choice(["a"]), choice(["b"])]);
  expect(Array.from({ length: 2 }, bool)).toEqual([bool(), bool()]);
});

it("warns of values that look like variables, since they may be data", () => {
  const values = [{ type: "text" }, { depth: { type: "int", min: 1, max: 9 } }];
  expect(spaceWarnings(parseSpace({ a: { m: { type: "choice", values } } }))).toEqual([
    expect.stringMatching(/^space\.a\.m\.values\[1\]\.depth looks like a variable.*variant/),
  ]);
  expect(spaceWarnings({ m: choice([{ type: "text" }]) })).toEqual([]);
});
