import type { Store } from "../settings/store.ts";

/** What the shell gives every view. */
export interface ViewProps {
  /** The view's part of the URL. */
  readonly store: Store;
  /** A view that was left stays mounted, so that its files and results are kept. */
  readonly active: boolean;
}
