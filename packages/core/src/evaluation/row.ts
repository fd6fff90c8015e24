import type { Evaluation, InstanceName } from "./evaluation.ts";
import type { Noise } from "./noise.ts";
import { type Scales, scaleOn } from "./scales.ts";
import { addToTally, createTally, type Estimate, nextMean, type Tally, triesOf } from "./tally.ts";

/** A candidate's evaluations by instance. In its own tally's means, each instance counts once. */
export interface Row extends Estimate {
  readonly cells: Map<InstanceName, Tally>;
  /** How many of its cells have a value. */
  finished: number;
}

/** One row less another, over the instances that both have run. */
export interface Comparison {
  /** Sums of the differences in the share of failures, and in the violation. */
  readonly failures: number;
  readonly violation: number;
  /** The instances on which both have a value. */
  readonly shared: number;
  /** For each objective, the sums of the differences in cost and of those instances' scales. */
  readonly differences: number[];
  readonly scales: number[];
  /** For each objective, the mean of difference ÷ scale in standard errors. NaN if all are ties. */
  readonly statistics: number[];
}

export function createRow(key: number, evaluation: Evaluation<unknown>): Row {
  return { key, tally: createTally(evaluation.number), evaluation, cells: new Map(), finished: 0 };
}

function includeCell(row: Row, { costs, violation }: Tally): void {
  const { tally } = row;
  row.finished++;
  tally.costs = costs.map((cost, k) => nextMean(tally.costs[k], cost, row.finished));
  tally.violation = nextMean(tally.violation, violation, row.finished);
}

/** Works out the row's own tally from its cells. */
export function retally(row: Row): void {
  const { tally } = row;
  row.finished = tally.count = tally.spikes = tally.failures = 0;
  for (const cell of row.cells.values()) {
    tally.count += cell.count;
    tally.spikes += cell.spikes;
    tally.failures += cell.failures;
    if (cell.count > 0) includeCell(row, cell);
  }
}

/** Takes an evaluation, whose `costs` are undefined if it failed. */
export function addToRow(
  row: Row,
  { number, instance, violation }: Evaluation<unknown>,
  costs: number[] | undefined,
  noise: Noise,
): void {
  const earlier = row.cells.get(instance as InstanceName);
  const cell = earlier ?? createTally(number, costs, violation);
  row.cells.set(instance as InstanceName, cell);
  if (!costs) cell.failures++;
  else if (earlier) addToTally(cell, costs, violation, noise);
  if (earlier) {
    retally(row);
  } else if (costs) {
    row.tally.count++;
    includeCell(row, cell);
  } else {
    row.tally.failures++;
  }
}

export function triesOn(row: Row | undefined, instance: InstanceName): number {
  const cell = row?.cells.get(instance);
  return cell ? triesOf(cell) : 0;
}

/** How often `row` has run on every one of its instances. */
export function passesOf({ cells }: Row): number {
  let passes = Number.POSITIVE_INFINITY;
  for (const cell of cells.values()) passes = Math.min(passes, triesOf(cell));
  return passes;
}

/** Whether `row` has run on each instance of `other`, so many `passes` each. */
export function covers(row: Row, other: Row, passes: number): boolean {
  if (triesOf(row.tally) < passes * other.cells.size) return false;
  for (const instance of other.cells.keys()) if (triesOn(row, instance) < passes) return false;
  return true;
}

export function compare(row: Row, other: Row, instanceScales: Scales): Comparison {
  const zeros = (): number[] => other.tally.costs.map(() => 0);
  const [differences, scales, sums, squares] = [zeros(), zeros(), zeros(), zeros()];
  let [failures, violation, shared] = [0, 0, 0];
  for (const [instance, own] of row.cells) {
    const theirs = other.cells.get(instance);
    if (!theirs) continue;
    failures += own.failures / triesOf(own) - theirs.failures / triesOf(theirs);
    if (own.count === 0 || theirs.count === 0) continue;
    shared++;
    violation += own.violation - theirs.violation || 0;
    for (let k = 0; k < sums.length; k++) {
      const difference = own.costs[k] - theirs.costs[k] || 0;
      const scale = scaleOn(instanceScales, instance, k);
      const scaled = Number.isFinite(difference / scale)
        ? difference / scale
        : Math.sign(difference);
      differences[k] += difference;
      scales[k] += scale;
      sums[k] += scaled;
      squares[k] += scaled * scaled;
    }
  }
  // With the correction for a finite population: the leader's instances are all that count for now.
  const unseen = Math.max(1e-9, 1 - triesOf(row.tally) / triesOf(other.tally));
  const statistics = sums.map((sum, k) => {
    const variance = Math.max(0, squares[k] - (sum * sum) / shared) / (shared - 1);
    return sum / Math.sqrt(shared * variance * unseen);
  });
  return { failures, violation, shared, differences, scales, statistics };
}
