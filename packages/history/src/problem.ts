import type { Direction, Space } from "@pdt-opt/core";

export type Directions = Readonly<Record<string, Direction>>;

/** What was searched. The options of a run and its snapshot both fit. */
export interface Problem {
  readonly space: Space;
  readonly direction?: Direction;
  /** With several objectives. */
  readonly directions?: Directions;
  /** Whatever they are, if it is over instances. Null says that it is not, and otherwise a table may say. */
  readonly instances?: unknown;
}

export type Warn = (message: string) => void;

export interface WarningOptions {
  /** Hears of whatever is skipped or guessed. Show these to the user. */
  readonly onWarning?: Warn;
}

export interface ReadOptions extends WarningOptions {
  /** The column that holds the value, by name or number, if it is not called "value". */
  readonly valueColumn?: string;
}
