import { candidateKey } from "../../evaluation/candidate-key.ts";
import { SOUND, UNPROVEN, UNRELIABLE } from "../../evaluation/leaders.ts";
import type { Ranking } from "../../evaluation/ranking.ts";
import { type Estimate, type Tally, triesOf } from "../../evaluation/tally.ts";
import {
  confirmationsFor,
  type PendingSlots,
  type Phase,
  type Request,
  type Rules,
  requestOf,
  type Slot,
  type Verdict,
} from "./rules.ts";
import { REPEATS } from "./tuning.ts";

const ONE: Slot[] = [undefined];

/** Under noise, for one objective: a repeat goes where the noise measured so far leaves a doubt. */
export class RepeatRules implements Rules {
  protected readonly ranking: Ranking;
  protected readonly pending: PendingSlots;

  constructor(ranking: Ranking, pending: PendingSlots) {
    this.ranking = ranking;
    this.pending = pending;
  }

  allowance(evaluations: number): number {
    return REPEATS.share * (evaluations - REPEATS.opening);
  }

  first(): Slot[] {
    return ONE;
  }

  next(key: number): Slot[] {
    const { best, leaders } = this.ranking;
    const tally = leaders.tallies?.get(key);
    if (!best || !tally?.count || tally === best.tally || tally.violation > best.tally.violation)
      return [];
    const trust = leaders.trust(tally);
    const lead = best.tally.costs[0] - this.#hopefulMean(tally);
    if (this.#mayBeUnlucky(tally, best.tally)) return ONE;
    if (trust === UNRELIABLE || !(lead > 0)) return [];
    if (trust === UNPROVEN) return ONE;
    const promising =
      !this.#isSlight() && lead > (REPEATS.promise * this.#deviation) / Math.sqrt(tally.count);
    return promising && triesOf(tally) < Math.max(3, best.tally.count) ? ONE : [];
  }

  verdict(key: number): Verdict | undefined {
    const { leaders } = this.ranking;
    const tally = leaders.tallies?.get(key);
    return tally?.count && leaders.trust(tally) !== UNRELIABLE ? tally : undefined;
  }

  leaders(phase: Phase): Request[] {
    const { best, evaluations, noise, leaders } = this.ranking;
    if (!best) return [];
    const count = this.#planned(best);
    // A leader is checked as it lasts, which measures the noise and finds out a fluke.
    const age = evaluations - best.tally.number;
    const unchecked =
      count === 1 && (phase !== "searching" || noise.gaps.length < REPEATS.leastGaps);
    const unproven = leaders.trust(best.tally) === UNPROVEN && count === triesOf(best.tally);
    if (unchecked || unproven || age > REPEATS.age * 2 ** count) return [requestOf(best, ONE)];
    const unlucky = leaders.list.find(
      (each) =>
        each !== best &&
        this.#mayBeUnlucky(each.tally, best.tally) &&
        this.pending(each.key).length === 0,
    );
    if (unlucky) return [requestOf(unlucky, ONE)];
    if (this.#isSlight()) return [];
    const checks = phase === "exhausted" ? this.#lastChecks() : [];
    if (checks.length > 0) return checks;
    const next = this.#mostTelling(best, REPEATS.doubt[phase]);
    return next ? [requestOf(next, ONE)] : [];
  }

  isEstablished(): boolean {
    return (this.ranking.best?.tally.count ?? 0) >= REPEATS.established;
  }

  establish(): Request[] {
    const { best } = this.ranking;
    return best &&
      this.#planned(best) < REPEATS.established + best.tally.failures + best.tally.spikes
      ? [requestOf(best, ONE)]
      : [];
  }

  reserve(budget: number): { choice: number; confirmation: number } {
    const choice = Math.min(REPEATS.mostChoice, REPEATS.choice * (budget - REPEATS.opening));
    return {
      choice,
      confirmation: Math.min(
        confirmationsFor(budget),
        this.#isSlight() ? REPEATS.fewConfirmations : budget,
      ),
    };
  }

  confirm(count: number): Request[] {
    const { best } = this.ranking;
    return best ? [{ ...requestOf(best, new Array(count).fill(undefined)), unmarked: 0 }] : [];
  }

  get #deviation(): number {
    return this.ranking.noise.deviations[0] ?? 0;
  }

  /** Whether one that looks better than the `best` is behind only for a single failure, or for want of proof. */
  #mayBeUnlucky(tally: Tally, best: Tally): boolean {
    const doubted = tally.failures <= 1 && this.ranking.leaders.trust(tally) !== SOUND;
    return doubted && tally.violation <= best.violation && tally.costs[0] < best.costs[0];
  }

  /** Whether there is no noise, or the search still meets differences beside which it is nothing. */
  #isSlight(): boolean {
    const { leaders, noise } = this.ranking;
    return (
      leaders.far > REPEATS.slight ||
      (this.#deviation === 0 && noise.gaps.length >= REPEATS.sureGaps)
    );
  }

  #planned({ key, tally }: Estimate): number {
    return triesOf(tally) + this.pending(key).length;
  }

  /** Among a few values that lie far apart, spikes may be too many to tell, so the lower ones get the benefit of the doubt. */
  #hopefulMean({ latest, costs }: Tally): number {
    if (!latest || latest.length > REPEATS.erratic.values) return costs[0];
    const sorted = latest.map(([cost]) => cost).sort((a, b) => a - b);
    const isErratic =
      sorted[sorted.length - 1] - sorted[0] > REPEATS.erratic.deviations * this.#deviation;
    return isErratic ? Math.min(costs[0], sorted[sorted.length >> 2]) : costs[0];
  }

  /** Before a run ends early, it makes sure of the noise, and that no single value was a spike. */
  #lastChecks(): Request[] {
    const { leaders, noise } = this.ranking;
    const usable = leaders.list.filter(
      ({ tally }) => leaders.trust(tally) !== UNRELIABLE && Number.isFinite(tally.costs[0]),
    );
    const fewest = Math.min(...usable.map((each) => this.#planned(each)));
    const unsure = noise.gaps.length < REPEATS.sureGaps && fewest <= REPEATS.sureGaps;
    if (!unsure && (fewest > 1 || this.#deviation === 0)) return [];
    return usable
      .filter((each) => this.#planned(each) === fewest)
      .slice(0, 1)
      .map((each) => requestOf(each, ONE));
  }

  /**
   * Of the rivals within `doubt` standard errors of the best, the closest; or the best itself, while
   * its count squared is below the sum of theirs, as it is not at the optimum (Glynn and Juneja 2004).
   */
  #mostTelling(best: Estimate, doubt: number): Estimate | undefined {
    const { leaders } = this.ranking;
    const deviation = this.#deviation;
    const own = this.#planned(best);
    let closest: Estimate | undefined;
    let [least, squares] = [Number.POSITIVE_INFINITY, 0];
    for (const each of leaders.list) {
      const { tally } = each;
      if (each === best || tally.violation > best.tally.violation) continue;
      const count = this.#planned(each);
      // Most candidates are worse than the best, and one good value says less than several.
      const behind =
        this.#hopefulMean(tally) - best.tally.costs[0] + (REPEATS.shrinkage * deviation) / count;
      const errors = behind / (deviation * Math.sqrt(1 / count + 1 / own));
      if (!(errors < doubt) || leaders.trust(tally) === UNRELIABLE) continue;
      squares += count * count;
      const priority = errors + REPEATS.spread * Math.log(count);
      if (priority < least) [closest, least] = [each, priority];
    }
    if (!closest) return undefined;
    const due = Math.min(Math.sqrt(squares), REPEATS.mostRatio * this.#planned(closest));
    return own <= due ? best : closest;
  }
}

/** Under noise, for several objectives: the members of the front are repeated, the least tried first. */
export class FrontRepeatRules extends RepeatRules {
  override allowance(evaluations: number): number {
    return REPEATS.front.share * (evaluations - REPEATS.opening);
  }

  override next(): Slot[] {
    return [];
  }

  override leaders(): Request[] {
    const { means, noise, leaders } = this.ranking;
    const points = means?.working.points ?? [];
    // A member has had enough once its standard errors are slight beside the front's extent.
    const needed = noise.deviations.map((deviation, k) => {
      let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
      for (const { costs } of points)
        [least, most] = [Math.min(least, costs[k]), Math.max(most, costs[k])];
      return (deviation / (REPEATS.front.slight * (most - least))) ** 2 || 0;
    });
    const unmeasured = noise.gaps.length < REPEATS.leastGaps;
    const most = Math.min(REPEATS.front.most, Math.max(unmeasured ? 2 : 1, ...needed));
    if (most <= 1) return [];
    const members = points.map(({ ranked: { candidate } }) => {
      const key = candidateKey(candidate);
      const tally = leaders.tallies?.get(key);
      const count = (tally ? triesOf(tally) : 0) + this.pending(key).length;
      return { key, candidate, slots: ONE, count };
    });
    const due = members.filter(({ count }) => count < most).sort((a, b) => a.count - b.count);
    return due.slice(0, unmeasured ? 1 : Math.ceil(members.length / 8));
  }

  override reserve(budget: number): { choice: number; confirmation: number } {
    return { choice: REPEATS.front.choice * (budget - REPEATS.opening), confirmation: 0 };
  }
}
