import type { Metrics } from "../evaluator.ts";
import type { CheckedOutcome } from "./outcome.ts";
import { copyPoint, type Point, samePoint } from "./trial.ts";

/** A candidate that once scored well in a noisy run. */
export interface Contender extends Point {
  /** Scores since the one that admitted it, which was chosen for its luck and is left out. */
  reevaluations: number;
  /** Of its re-evaluations; until there is one, of the score that admitted it. */
  meanCost: number;
  meanViolation: number;
  /** Σ (cost − mean)² over its re-evaluations. */
  squares: number;
  /** Of its latest evaluation. */
  metrics: Metrics | undefined;
}

const CONTENDERS = 12;

/** Re-evaluations after which a contender may lead, and meet a target. */
export const MIN_REEVALUATIONS = 4;

/** Standard errors allowed for luck in a mean. */
const STANDARD_ERRORS = 2;

/** One batch in this many is spent on re-evaluations. */
export const REEVALUATION_PERIOD = 4;

function pooledDeviation(contenders: readonly Contender[]): number {
  let squares = 0;
  let freedom = 0;
  for (const each of contenders) {
    if (!Number.isFinite(each.squares)) continue;
    squares += each.squares;
    freedom += Math.max(0, each.reevaluations - 1);
  }
  return freedom === 0 ? 0 : Math.sqrt(squares / freedom);
}

function least(among: readonly Contender[], cost: (each: Contender) => number): Contender {
  return among.reduce((a, b) =>
    (b.meanViolation - a.meanViolation || cost(b) - cost(a)) < 0 ? b : a,
  );
}

/** The contender that is best even if its mean was lucky. */
export function leader(contenders: readonly Contender[]): Contender {
  const enough = Math.min(
    MIN_REEVALUATIONS,
    Math.max(...contenders.map((each) => each.reevaluations)),
  );
  const margin = STANDARD_ERRORS * pooledDeviation(contenders);
  return least(
    contenders.filter((each) => each.reevaluations >= enough),
    (each) => each.meanCost + margin / Math.sqrt(each.reevaluations || 1),
  );
}

/** Counts one score: towards its contender's mean, or against the worst contender. */
export function observe(
  contenders: Contender[],
  scored: Point & CheckedOutcome,
  cost: number,
): void {
  const { violation, metrics } = scored;
  const known = contenders.find((each) => samePoint(each, scored));
  if (known) {
    known.metrics = metrics;
    const count = ++known.reevaluations;
    const before = count === 1 ? cost : known.meanCost;
    const finite = Number.isFinite(cost - before);
    known.meanCost = finite ? before + (cost - before) / count : Math.max(cost, before);
    known.squares += (cost - before) * (cost - known.meanCost);
    known.meanViolation =
      count === 1 ? violation : (known.meanViolation * (count - 1) + violation) / count;
    return;
  }
  if (contenders.length === CONTENDERS) {
    const safe = leader(contenders);
    const worst = contenders
      .filter((each) => each !== safe)
      .reduce((a, b) =>
        (b.meanViolation - a.meanViolation || b.meanCost - a.meanCost) > 0 ? b : a,
      );
    if (!((violation - worst.meanViolation || cost - worst.meanCost) < 0)) return;
    contenders.splice(contenders.indexOf(worst), 1);
  }
  const entry = { reevaluations: 0, meanCost: cost, meanViolation: violation, squares: 0 };
  contenders.push({ ...copyPoint(scored), ...entry, metrics });
}

/** `count` points to score again: those that would be best if their means were unlucky. */
export function chooseReevaluations(contenders: readonly Contender[], count: number): Point[] {
  const margin = STANDARD_ERRORS * pooledDeviation(contenders);
  const planned = new Map(contenders.map((each) => [each, each.reevaluations + 1]));
  const lowerBound = (each: Contender): number =>
    each.meanCost - margin / Math.sqrt(planned.get(each) ?? 1);
  // Newcomers arrive all the time with flattering scores, so half goes to those already tried.
  const tried = contenders.filter((each) => each.reevaluations > 0);
  return Array.from({ length: count }, (_, i) => {
    const chosen = least(i % 2 === 1 && tried.length > 0 ? tried : contenders, lowerBound);
    planned.set(chosen, (planned.get(chosen) ?? 1) + 1);
    return copyPoint(chosen);
  });
}
