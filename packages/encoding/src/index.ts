export { decodeBits, encodeBits } from "./bit-code.ts";
export { type Codec, createCodec, type Layout } from "./codec.ts";
export { type Field, type Genome, readLevel, writeLevel } from "./field.ts";
export { dequantize, type Grid, quantize } from "./grid.ts";
export type { Group, OrderGroup, SharesGroup, SubsetGroup, VariantGroup } from "./group.ts";
export { readOrder, writeOrder } from "./order.ts";
export { parseSpace } from "./parse-space.ts";
export type {
  AnyVariable,
  ArrayVariable,
  BitsVariable,
  BoolVariable,
  Candidate,
  ChoiceOptions,
  ChoiceVariable,
  Code,
  IntOptions,
  IntVariable,
  Json,
  PermutationVariable,
  RealOptions,
  RealVariable,
  SharesVariable,
  Space,
  SubsetOptions,
  SubsetVariable,
  Variable,
  VariantVariable,
} from "./space.ts";
export { spaceWarnings } from "./space-warnings.ts";
export type { Structure } from "./structure.ts";
export { type VariablePath, variablePaths } from "./variable-paths.ts";
export {
  array,
  bits,
  bool,
  choice,
  int,
  permutation,
  real,
  shares,
  subset,
  variant,
} from "./variables.ts";
