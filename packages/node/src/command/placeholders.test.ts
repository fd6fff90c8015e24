import { array, bits, bool, choice, int, permutation, variant } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { parseTemplate } from "./placeholders.ts";

const space = { n: int(0, 9), on: bool(), text: choice(["a"]), b: bits(3), xs: array(bool(), 2) };
const candidate = { n: 4, on: true, text: "{n} $& ; x", b: Uint8Array.of(0, 1, 1), xs: [1, 2] };

it.each([
  ["--n={n},{on}", "--n=4,true"],
  ["{text}", "{n} $& ; x"],
  ["{b}", "011"],
  ["{xs}", "[1,2]"],
  ["{{n}}", "{n}"],
  ["{{print}}", "{print}"],
  ["{ print $1 }", "{ print $1 }"],
  [`echo $\{n} {other} {{other}}`, `echo $\{n} {other} {{other}}`],
  ['{"a":{"n":{n}}}', '{"a":{"n":4}}'],
])("fills %s", (argument, filled) => {
  expect(parseTemplate(["run", argument], space).fill(candidate)).toEqual(["run", filled]);
});

it("calls a space of one variable candidate", () => {
  expect(parseTemplate(["run", "{candidate}"], int(0, 9)).fill(7)).toEqual(["run", "7"]);
});

it("refuses a misspelt placeholder", () => {
  expect(() => parseTemplate(["run", "--text={txet}"], space)).toThrow(/no variable "txet".*text/);
});

it.each([
  ["{on?-flto}", ["-flto"], []],
  ["{on?-flto:-fno-lto}", ["-flto"], ["-fno-lto"]],
  ["{on?:--off}", [], ["--off"]],
  ["-f{on?:no-}lto", ["-flto"], ["-fno-lto"]],
  ["{on?--n={n}}", ["--n=4"], []],
  ["{on?a\\:b c:{text}}", ["a:b c"], ["{n} $& ; x"]],
  ["{{on?a}}", ["{on?a}"], ["{on?a}"]],
  [`$\{on?unset}`, [`$\{on?unset}`], [`$\{on?unset}`]],
  ["{ print x?{n}:0 }", ["{ print x?4:0 }"], ["{ print x?4:0 }"]],
  ["", [""], [""]],
])("switches %s", (argument, on, off) => {
  const { fill } = parseTemplate([argument], space);
  expect([fill(candidate), fill({ ...candidate, on: false })]).toEqual([on, off]);
});

it.each([
  ["{no?-x}", /no variable "no"/],
  ["{on?--x={m}}", /no variable "m"/],
  ["{n?-x}", /needs a bool/],
  ["{on?a:b:c}", /for a colon/],
  ["{on?}", /a switch is/],
])("refuses the switch %s", (argument, reason) => {
  expect(() => parseTemplate(["run", argument], space)).toThrow(reason);
});

const model = variant({ tree: { depth: int(0, 9), prune: bool() }, linear: {} });

it.each([
  ["{model.kind}", ["tree"], ["linear"]],
  ["--depth={model.depth}", ["--depth=0"], []],
  ["{model.kind}:{model.depth}", ["tree:0"], []],
  ["{model.prune?--prune:--whole}", ["--whole"], []],
  ["{model.depth?--depth}", ["--depth"], []],
  ["{plan.order}", ["[1,0]"], ["[1,0]"]],
  ["{model}", ['{"kind":"tree","depth":0,"prune":false}'], ['{"kind":"linear"}']],
])("fills %s by its path, and drops it where it is inactive", (argument, tree, linear) => {
  const { fill } = parseTemplate(["run", argument], { model, plan: { order: permutation(2) } });
  const filled = [{ kind: "tree", depth: 0, prune: false }, { kind: "linear" }].map((each) =>
    fill({ model: each, plan: { order: [1, 0] } }).slice(1),
  );
  expect(filled).toEqual([tree, linear]);
});

it("names the variables of a lone variant, but not as the program", () => {
  const { fill } = parseTemplate(["./{kind}", "{depth}"], model);
  expect(fill({ kind: "tree", depth: 3, prune: true })).toEqual(["./tree", "3"]);
  expect(() => parseTemplate(["./run{depth}"], model)).toThrow(/may be inactive/);
});
