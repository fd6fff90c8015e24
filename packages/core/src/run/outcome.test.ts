import { expect, it } from "vitest";
import { checkOutcome, isFailure, outcomeFields } from "./outcome.ts";

it("foresees which outcomes a run takes for failures", () => {
  const outcomes: unknown[] = [1, Number.NaN, Infinity, { error: undefined }];
  for (const value of [1, Number.NaN, undefined]) {
    for (const error of [undefined, null, false, true, "", "lost", 0.03, new Error("lost")]) {
      for (const constraints of [undefined, null, 1, Number.NaN, Float64Array.of(0, Number.NaN)]) {
        outcomes.push({ value, error, constraints });
      }
    }
  }
  const failed = (outcome: unknown): boolean =>
    checkOutcome(outcome, { objectives: undefined, warn() {} }).error !== undefined;
  expect(outcomes.map(isFailure)).toEqual(outcomes.map(failed));
});

it("lists an outcome's own fields, and the inherited ones that a run reads", () => {
  const outcome = Object.assign(Object.create({ value: 1, helper: 2 }), { note: 3, error: null });
  expect(outcomeFields(outcome)).toEqual(["note", "error", "value"]);
});
