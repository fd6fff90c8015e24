import type { Flags } from "../../flags.ts";

export interface ReportFlags extends Flags {
  readonly space?: string;
}
