import type { Direction, Evaluation, Space } from "@pdt-opt/core";

/** What was searched. The options of a run and its snapshot both fit. */
export interface LoggedProblem {
  readonly space: Space;
  readonly direction?: Direction;
  /** With several objectives. */
  readonly directions?: Readonly<Record<string, Direction>>;
}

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

export function objectivesOf({ direction, directions }: Omit<LoggedProblem, "space">): Objective[] {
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

/** Negative if `a` is better. Less violation wins, then the lower cost; an infinite cost loses to any other. */
export function compare(
  sign: number,
  a: { readonly value: number; readonly violation: number },
  b: { readonly value: number; readonly violation: number },
): number {
  const [costA, costB] = [sign * a.value, sign * b.value];
  const hopeless = costA === Number.POSITIVE_INFINITY || costB === Number.POSITIVE_INFINITY;
  return (hopeless ? 0 : a.violation - b.violation) || costA - costB || 0;
}
