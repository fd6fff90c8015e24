import type { Flags } from "../../flags.ts";

/** What `ask` and `tell` both take. */
export interface StoredSearchFlags extends Flags {
  readonly checkpoint: string;
  readonly space?: string;
}

export interface AskFlags extends StoredSearchFlags {
  readonly count?: number;
  readonly pending?: boolean;
}
