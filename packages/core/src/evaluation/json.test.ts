import { expect, it } from "vitest";
import { type Evaluation, evaluationFromJson, evaluationToJson } from "../index.ts";

const base = { number: 3, candidate: { c: "NaN", list: [1.5, null], on: true }, violation: 0 };

it.each<Evaluation<unknown>>([
  { ...base, state: "finished", value: 0.1 + 0.2, seconds: 1.25, ended: 1.8e9 },
  { ...base, state: "finished", value: -0, constraints: [-0, -Infinity] },
  { ...base, state: "finished", value: -Infinity, violation: Infinity, constraints: [Infinity] },
  { ...base, state: "finished", value: 1, values: { a: 1, b: Infinity, c: -0 } },
  { ...base, state: "finished", value: 5e-324, metrics: { a: NaN, b: 'x"\n', c: false, d: "1" } },
  { ...base, state: "failed", value: NaN, error: "" },
  { ...base, state: "pruned", value: NaN },
  { ...base, state: "running", value: NaN },
  { ...base, state: "withdrawn", value: NaN, number: 0 },
])("comes back from JSON as it was: %#", (evaluation) => {
  const json = evaluationToJson(evaluation);
  expect(JSON.parse(JSON.stringify(json))).toStrictEqual(json);
  expect(evaluationFromJson(json)).toStrictEqual(evaluation);
});

it("holds bits as an array", () => {
  const json = evaluationToJson({ ...base, candidate: { b: Uint8Array.of(0, 1) }, value: 1 });
  expect(evaluationFromJson(json).candidate).toStrictEqual({ b: [0, 1] });
});

it("gives a state to the records of releases that had none", () => {
  const records = [{ value: 2 }, { value: "Infinity" }, { value: "NaN", error: "broke" }];
  const states = records.map((record) => evaluationFromJson({ ...base, ...record }).state);
  expect(states).toEqual(["finished", "finished", "failed"]);
});
