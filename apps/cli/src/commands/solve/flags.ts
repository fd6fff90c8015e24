import type { Flags } from "../../flags.ts";

/** The flags of `pdt solve` as commander parses them. */
export interface SolveFlags extends Flags {
  readonly format?: string;
  readonly instance?: number;
  readonly minimize?: boolean;
  readonly capacity?: number;
  readonly weight?: string;
  readonly value?: string;
}
