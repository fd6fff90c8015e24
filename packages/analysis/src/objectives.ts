import type { Direction, Evaluation, RankedResult, RankingOptions, Space } from "@pdt-opt/core";

/** What was searched. The options of a run and its snapshot both fit. */
export interface LoggedProblem extends RankingOptions {
  readonly space: Space;
  /** False says that each score is exact, which spares a long log the search for repeats. */
  readonly noisy?: boolean;
}

export type SingleResult = Exclude<RankedResult, { front: unknown }>;
export type FrontResult = Extract<RankedResult, { front: unknown }>;

/** What is read of a result. A member of a front has this too. */
export type Scored = Partial<Pick<Evaluation<unknown>, "value" | "values">>;

/** One objective of a run. */
export interface Objective {
  readonly name: string;
  /** A value times this is a cost, of which lower is better. */
  readonly sign: number;
  /** NaN for a failure. */
  read(scored: Scored): number;
}

const signOf = (direction: Direction | undefined): number => (direction === "maximize" ? -1 : 1);

export function objectivesOf({ direction, directions }: RankingOptions): Objective[] {
  if (!directions) {
    return [{ name: "Value", sign: signOf(direction), read: ({ value }) => value ?? Number.NaN }];
  }
  return Object.entries(directions).map(([name, each]) => ({
    name,
    sign: signOf(each),
    read: ({ values }) => values?.[name] ?? Number.NaN,
  }));
}

export function costsOf(objectives: readonly Objective[], scored: Scored): number[] {
  return objectives.map(({ sign, read }) => sign * read(scored));
}
