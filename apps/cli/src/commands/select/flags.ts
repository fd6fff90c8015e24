import type { Flags } from "../../flags.ts";

/** The flags of `pdt select` as commander parses them. */
export interface SelectFlags extends Flags {
  readonly target?: string;
  readonly group?: string;
  readonly task?: "classification" | "regression";
  readonly classWeight?: "balanced" | "none";
  readonly ignore?: string[];
  readonly header?: boolean;
  readonly maxFeatures?: number;
  readonly sizePenalty?: number;
  readonly neighbors?: number;
  readonly folds?: number;
  readonly holdout?: number;
  readonly searchRows?: number;
  readonly repeats?: number;
}
