import { array, bits, bool, choice, int } from "@pdt-opt/core";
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
