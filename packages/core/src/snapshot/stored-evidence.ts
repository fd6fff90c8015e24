import type { Json } from "@pdt-opt/encoding";
import type { Confirmation } from "../evaluation/confirmation.ts";
import type { InstanceName } from "../evaluation/evaluation.ts";
import { evaluationFromJson, evaluationToJson, toJson } from "../evaluation/json.ts";
import type { Reliability } from "../evaluation/leaders.ts";
import type { PairedState } from "../evaluation/paired-leaders.ts";
import type { Ranking, RankingState } from "../evaluation/ranking.ts";
import { createRow, type Row, retally } from "../evaluation/row.ts";
import type { Estimate, Tally } from "../evaluation/tally.ts";

/** The number of its first evaluation, its costs, and then only as much as differs from a single one. */
type StoredTally = [
  number: number,
  costs: number[],
  violation?: number,
  count?: number,
  spikes?: number,
  failures?: number,
  squares?: number,
  latest?: (readonly number[])[],
];

/** A snapshot's `found.evidence`. Every later release must read it. Infinities are spelt as strings. */
interface StoredEvidence {
  readonly noisy: boolean;
  readonly gaps: number[][];
  readonly reliability?: Reliability;
  readonly far?: number;
  readonly tallies?: [key: number, ...StoredTally][];
  readonly held?: [key: number, evaluation: Json][];
  readonly moves?: number;
  readonly confirmation?: Omit<Confirmation, "offsets"> & { offsets?: [InstanceName, number][] };
  readonly paired?: {
    readonly rows: [
      key: number,
      number: number,
      evaluation: Json,
      [InstanceName, ...StoredTally][],
    ][];
    readonly leader?: number;
    readonly level: readonly number[];
    readonly scales: [InstanceName, means: number[], count: number, failures: number][];
    readonly totals: number[];
  };
}

function storeTally(tally: Tally): StoredTally {
  const { number, costs, violation, count, spikes, failures, squares, latest } = tally;
  if (latest) return [number, costs, violation, count, spikes, failures, squares, latest];
  if (count !== 1 || failures > 0)
    return [number, costs, violation, count, spikes, failures, squares];
  return violation > 0 ? [number, costs, violation] : [number, costs];
}

function restoreTally(stored: StoredTally): Tally {
  const [number, costs, violation = 0, count = 1, spikes = 0, failures = 0, squares = 0, latest] =
    stored;
  return {
    ...{ number, count, spikes, failures, costs: costs.map(Number) },
    ...{ violation: Number(violation), squares: Number(squares) },
    ...(latest && { latest: latest.map((each) => each.map(Number)) }),
  };
}

function storePaired({ rows, leader, level, scales }: PairedState): StoredEvidence["paired"] {
  return {
    rows: Array.from(rows.values(), ({ key, tally, evaluation, cells }) => [
      key,
      tally.number,
      evaluationToJson(evaluation),
      Array.from(cells, ([instance, cell]) => [instance, ...storeTally(cell)]),
    ]),
    leader: leader?.key,
    level,
    scales: Array.from(scales.byInstance, ([name, each]) => [
      name,
      each.means,
      each.count,
      each.failures,
    ]),
    totals: scales.totals,
  };
}

function restorePaired(stored: NonNullable<StoredEvidence["paired"]>): PairedState {
  const rows = new Map<number, Row>();
  for (const [key, number, json, cells] of stored.rows) {
    const evaluation = evaluationFromJson(json);
    const row = { ...createRow(key, { ...evaluation, number }), evaluation };
    for (const [instance, ...cell] of cells) row.cells.set(instance, restoreTally(cell));
    retally(row);
    rows.set(key, row);
  }
  const byInstance = new Map(
    stored.scales.map(([name, means, count, failures]) => [name, { means, count, failures }]),
  );
  const count = stored.scales.filter(([, , each]) => each > 0).length;
  return {
    rows,
    leader: rows.get(stored.leader as number),
    level: stored.level.map(Number),
    scales: { byInstance, totals: stored.totals.map(Number), count },
  };
}

/** What a ranking holds of repeats and instances, beyond its leaders and its front. */
export function storeEvidence({
  goal,
  noise,
  leaders,
  means,
  confirmation,
  paired,
}: Ranking): StoredEvidence {
  const { tallies, reliability, far } = leaders;
  return {
    noisy: Boolean(goal.noisy),
    gaps: noise.gaps,
    reliability,
    far,
    tallies: tallies && Array.from(tallies, ([key, tally]) => [key, ...storeTally(tally)]),
    held: means?.held?.map(({ key, evaluation }) => [key, evaluationToJson(evaluation)]),
    moves: means?.moves,
    confirmation: confirmation && {
      ...confirmation,
      offsets: confirmation.offsets && [...confirmation.offsets],
    },
    paired: paired && storePaired(paired),
  };
}

export function restoreEvidence(json: Json): Partial<RankingState> {
  // A copy, since a ranking changes what it holds.
  const { gaps, reliability, far, held, moves, confirmation, paired, ...rest } =
    toJson<StoredEvidence>(json);
  const tallies = new Map(rest.tallies?.map(([key, ...tally]) => [key, restoreTally(tally)]));
  const estimates = held?.flatMap(([key, evaluation]): Estimate[] => {
    const tally = tallies.get(key);
    return tally ? [{ key, tally, evaluation: evaluationFromJson(evaluation) }] : [];
  });
  return {
    gaps,
    leaders: { tallies, reliability, far },
    front: { held: estimates, moves },
    confirmation: confirmation && {
      ...confirmation,
      costs: confirmation.costs.map(Number),
      earlier: confirmation.earlier.map(Number),
      offsets:
        confirmation.offsets &&
        new Map(confirmation.offsets.map(([name, each]) => [name, Number(each)])),
    },
    ...(paired && { paired: restorePaired(paired) }),
  };
}
