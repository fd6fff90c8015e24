import type { CompareOptions } from "@pdt-opt/stats";
import type { ResultsOptions } from "@pdt-opt/tables";
import type { Flags } from "../../flags.ts";

/** The flags of `pdt compare` as commander parses them. */
export interface CompareFlags
  extends Flags,
    Pick<CompareOptions, "alpha" | "control" | "postHoc" | "rope">,
    Pick<ResultsOptions, "value" | "algorithms" | "aggregate" | "where" | "missing" | "minimize"> {
  readonly problemColumn?: string[];
  readonly algorithmColumn?: string;
  readonly runColumn?: string[];
  readonly adjust?: CompareOptions["adjustment"];
  readonly tieCorrection: boolean;
}

/** The flags that are not called as the options of `readResults` that they set. */
export const RENAMED_OPTIONS = {
  problem: "--problem-column",
  algorithm: "--algorithm-column",
  run: "--run-column",
};
