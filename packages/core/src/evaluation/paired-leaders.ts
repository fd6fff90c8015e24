import type { Evaluation, InstanceName } from "./evaluation.ts";
import { isBetter } from "./leaders.ts";
import type { Noise } from "./noise.ts";
import {
  addToRow,
  type Comparison,
  compare,
  covers,
  createRow,
  passesOf,
  type Row,
} from "./row.ts";
import { addToScales, createScales, meanScales, type Scales } from "./scales.ts";
import { limitSize } from "./size-limit.ts";
import type { Estimate } from "./tally.ts";

/** All that `PairedLeaders` holds. */
export interface PairedState {
  /** By `candidateKey`, the one that ran last at the end. */
  readonly rows: Map<number, Row>;
  readonly leader: Row | undefined;
  /** The first leader's costs, plus what each later one gained on the one before. */
  readonly level: readonly number[];
  readonly scales: Scales;
}

/** Past either, the half that ran longest ago is forgotten. Cells are at least so many times the leader's. */
const MOST = { rows: 4000, cells: 60_000, leaders: 12 };

/**
 * The best candidate, where each evaluation is on an instance. Two are compared only on instances
 * that both have run. One takes the lead once it has run on all of the leader's, and is ahead there:
 * with fewer failures, or else less violation, or else a lower mean (Hutter et al. 2009).
 */
export class PairedLeaders implements PairedState {
  readonly rows: Map<number, Row>;
  leader: Row | undefined;
  level: readonly number[];
  readonly scales: Scales;
  /** Changes whenever the candidates that cover the leader, or their means, may have. */
  version = 0;
  readonly #noise: Noise;
  /** With several objectives the leader is only what the others are measured against. */
  readonly #byCost: boolean;
  #cells = 0;
  #passes = 0;
  #instances: InstanceName[] = [];

  constructor(noise: Noise, byCost: boolean, state: Partial<PairedState>) {
    this.rows = state.rows ?? new Map();
    this.level = state.level ?? [];
    this.scales = state.scales ?? createScales();
    this.#noise = noise;
    this.#byCost = byCost;
    for (const { cells } of this.rows.values()) this.#cells += cells.size;
    if (state.leader) this.#follow(state.leader);
  }

  /** Those that the leader has run on. */
  get instances(): readonly InstanceName[] {
    return this.#instances;
  }

  /** Takes an evaluation, whose `costs` are undefined if it failed. */
  add(key: number, evaluation: Evaluation<unknown>, costs: number[] | undefined): void {
    const { rows, leader } = this;
    const instance = evaluation.instance as InstanceName;
    const row = rows.get(key) ?? createRow(key, evaluation);
    rows.delete(key);
    rows.set(key, row);
    if (!row.cells.has(instance)) this.#cells++;
    if (costs) row.evaluation = limitSize(evaluation);
    addToRow(row, evaluation, costs, this.#noise);
    if (row !== leader) addToScales(this.scales, instance, costs, leader?.cells.get(instance));

    if (row === leader) this.#follow(row);
    for (const each of row === leader ? rows.values() : [row]) this.#challenge(each);
    this.#forgetOldest();
  }

  /** Whether `row` has run on all of the leader's instances, as often as the leader has on all. */
  coversLeader(row: Row): boolean {
    return !this.leader || covers(row, this.leader, this.#passes);
  }

  /** `row` beside the leader, on the instances that they share. */
  compare(row: Row): Comparison {
    return compare(row, this.leader as Row, this.scales);
  }

  /** What `row` is likely to cost more than the leader, over all of the leader's instances. */
  excess({ shared, differences, scales }: Comparison): number[] {
    const typical = meanScales(this.scales);
    const whole = shared === this.#instances.length;
    return differences.map((sum, k) =>
      whole || !scales[k] ? sum / shared : (sum / scales[k]) * typical[k],
    );
  }

  /**
   * The leader and then the others, each with the mean that it is likely to have on the leader's
   * instances. That is doubted the more, the fewer of them it has run on.
   */
  ranked(): Estimate[] {
    const { leader } = this;
    if (!leader) return [];
    const [typical = 0] = meanScales(this.scales);
    const others = [...this.rows.values()].flatMap((row) => {
      const comparison = row === leader ? undefined : this.compare(row);
      if (!comparison?.shared) return [];
      const { failures, shared } = comparison;
      const costs = this.excess(comparison).map((excess, k) => leader.tally.costs[k] + excess);
      const bound = costs[0] + typical * Math.sqrt(1 / shared - 1 / leader.finished);
      return { ...row, tally: { ...row.tally, costs }, failures, bound };
    });
    others.sort(
      (a, b) =>
        a.failures - b.failures || a.tally.violation - b.tally.violation || a.bound - b.bound,
    );
    return [leader, ...others];
  }

  /** Whether several candidates have each scored the same on every instance that they ran on. */
  seemsToIgnoreInstances(): boolean {
    const tried = [...this.rows.values()].filter(({ finished }) => finished > 1);
    const isConstant = ({ cells, tally }: Row): boolean =>
      [...cells.values()].every(({ count, costs }) => count === 0 || costs[0] === tally.costs[0]);
    return new Set(tried.map(({ tally }) => tally.costs[0])).size > 2 && tried.every(isConstant);
  }

  #challenge(row: Row): void {
    const { leader } = this;
    if (row === leader || row.tally.count === 0 || !this.coversLeader(row)) return;
    this.version++;
    if (leader) {
      const comparison = this.compare(row);
      const { failures, violation, differences } = comparison;
      const cost = this.#byCost ? differences[0] : 0;
      if (failures > 0 || (failures === 0 && !isBetter(cost, violation, 0, 0))) return;
      const excess = this.excess(comparison);
      this.level = this.level.map(
        (level, k) => level + (Number.isFinite(excess[k]) ? excess[k] : 0),
      );
    }
    if (!leader || !this.level.every(Number.isFinite)) this.level = row.tally.costs;
    this.#follow(row);
  }

  #follow(leader: Row): void {
    this.leader = leader;
    this.#instances = [...leader.cells.keys()];
    this.#passes = passesOf(leader);
    this.version++;
  }

  #forgetOldest(): void {
    const { rows, leader } = this;
    const mostCells = Math.max(MOST.cells, MOST.leaders * this.#instances.length);
    if (rows.size <= MOST.rows && this.#cells <= mostCells) return;
    for (const [key, row] of rows) {
      if (rows.size <= MOST.rows / 2 && this.#cells <= mostCells / 2) break;
      if (row === leader) continue;
      rows.delete(key);
      this.#cells -= row.cells.size;
    }
    this.version++;
  }
}
