import { isVariable, type RecordSpace, type Space } from "../space.ts";
import { arrayCodec } from "./array.ts";
import { bitsCodec, boolCodec, choiceCodec } from "./genes.ts";
import { orderedCodec } from "./ordered.ts";
import { permutationCodec } from "./permutation.ts";
import { recordCodec } from "./record.ts";
import { sharesCodec } from "./shares.ts";
import { subsetCodec } from "./subset.ts";
import type { VariableCodec } from "./variable-codec.ts";
import { variantCodec } from "./variant.ts";

function namedCodecs(record: RecordSpace): [string, VariableCodec][] {
  return Object.entries(record).map(([name, space]) => [name, spaceCodec(space)]);
}

/** The codec of a space that is known to be well formed. */
export function spaceCodec(space: Space): VariableCodec {
  if (!isVariable(space)) return recordCodec(namedCodecs(space));
  switch (space.type) {
    case "bool":
      return boolCodec;
    case "choice":
      return space.ordered ? orderedCodec(space) : choiceCodec(space);
    case "int":
    case "real":
      return orderedCodec(space);
    case "bits":
      return bitsCodec(space.length);
    case "permutation":
      return permutationCodec(space);
    case "subset":
      return subsetCodec(space);
    case "shares":
      return sharesCodec(space.length);
    case "array":
      return arrayCodec(spaceCodec(space.of), space.length);
    case "variant":
      return variantCodec(Object.entries(space.of).map(([kind, of]) => [kind, namedCodecs(of)]));
  }
}
