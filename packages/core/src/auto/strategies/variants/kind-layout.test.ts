import { createCodec, real, variant } from "@pdt-opt/encoding";
import { expect, it } from "vitest";
import { randomProblem } from "../../../conformance/random-problem.ts";
import { Random } from "../../../random/random.ts";
import { kindsOf } from "./kind-layout.ts";

it("lays a kind's genes out as the whole space does", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 100; trial++) {
    const of = {
      ...randomProblem(random, false).space,
      x: real(0, 1, { step: 0.1, code: "binary" }),
    };
    const alone = createCodec(of);
    const whole = createCodec(variant({ other: { y: real(0, 1) }, own: of }));
    const { layout, genes } = kindsOf(whole).list[1].part();
    expect([...genes].map((gene) => whole.cardinalities[gene])).toEqual([...alone.cardinalities]);
    expect(layout.cardinalities).toEqual(alone.cardinalities);
    expect(layout.fields).toEqual(alone.fields.map((field) => ({ ...field, values: undefined })));
    expect(layout.structure?.groups ?? []).toEqual(alone.structure?.groups ?? []);
  }
});
