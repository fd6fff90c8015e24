import type { StoredSearchFlags } from "../ask/flags.ts";

export interface TellFlags extends StoredSearchFlags {
  readonly failed?: string;
}
