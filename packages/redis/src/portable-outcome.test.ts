import { isFailure } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { portableOutcome } from "./portable-outcome.ts";
import { pack, unpack } from "./protocol.ts";

it.each([
  [{ value: 1, error: undefined }, false],
  [{ values: { size: 1, speed: 2 }, error: undefined }, false],
  [{ values: { size: 1, speed: 2 }, error: new Error("lost") }, true],
  [{ values: { size: 1, speed: Number.NaN } }, true],
  [{ error: undefined }, true],
])("keeps through Redis whether %o is a failure", (outcome, failed) => {
  const [received] = unpack(pack([portableOutcome(outcome)])) as unknown[];
  expect([isFailure(outcome), isFailure(received)]).toEqual([failed, failed]);
});
