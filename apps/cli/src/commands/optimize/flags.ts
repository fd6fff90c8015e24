import type { ObjectiveFlags } from "./objective-flags.ts";

export interface OptimizeFlags extends ObjectiveFlags {
  readonly concurrency?: number;
  readonly keepBusy?: boolean;
  readonly trustCheckpoint?: boolean;
}
