import type { Random } from "@pdt-opt/core";
import { boostedTrees } from "./boosted-trees.ts";
import { densePolynomial } from "./dense-polynomial.ts";
import type { Effort } from "./effort.ts";
import type { Component, LearnerFactory, Training } from "./learner.ts";
import { sparsePolynomial } from "./sparse-polynomial.ts";
import { DENSE, POLYNOMIAL, TREES } from "./tuning.ts";

/** A step must lower the held-out error by this share of the variance to count as better. */
const LEAST_GAIN = 0.0005;

/** The models of all folds together. Their prediction is in proportion to the sum of the components. */
export interface Fit {
  readonly components: readonly Component[];
  /** The weighted R² of each row's prediction by the fold that did not see it. */
  readonly rSquared: number;
  /** Of each fold's model, in every row. */
  readonly residuals: readonly Float64Array[];
}

/**
 * Fits a polynomial, which needs few rows, and then trees to what it leaves, such
 * as steps and deep interactions. Each grows in all folds at once, while the held-out rows gain.
 */
export function crossValidate(
  training: Training,
  targets: Float64Array,
  { folds, terms, trees }: Effort,
  random: Random,
): Fit {
  const { features, weights } = training;
  const all = Array.from(targets.keys());
  const meanOf = (rows: readonly number[]): number =>
    rows.reduce((sum, row) => sum + weights[row] * targets[row], 0) /
    rows.reduce((sum, row) => sum + weights[row], 0);
  const mean = meanOf(all);
  const variance = all.reduce((sum, row) => sum + weights[row] * (targets[row] - mean) ** 2, 0);
  const seen = Array.from({ length: folds }, (_, fold) =>
    all.filter((row) => row % folds !== fold),
  );

  function extend(base: Fit, create: LearnerFactory, steps: number, patience: number): Fit {
    let [best, { rSquared, residuals }] = [0, base];
    const current = residuals.map((each) => each.slice());
    const learners = seen.map((rows, fold) => create(training, rows, current[fold], random));
    for (
      let step = 1;
      step <= Math.min(steps, best + patience) && rSquared < 1 - LEAST_GAIN;
      step++
    ) {
      for (const learner of learners) learner.step();
      const error = all.reduce(
        (sum, row) => sum + weights[row] * current[row % folds][row] ** 2,
        0,
      );
      if (!(1 - error / variance > rSquared + LEAST_GAIN)) continue;
      [best, rSquared, residuals] = [
        step,
        1 - error / variance,
        current.map((each) => each.slice()),
      ];
    }
    const added = learners.flatMap((learner) => learner.components(best));
    return { components: [...base.components, ...added], rSquared, residuals };
  }

  const residuals = seen.map(meanOf).map((start) => targets.map((target) => target - start));
  const constant = { components: [], rSquared: 0, residuals };
  let fit = extend(constant, sparsePolynomial, terms, POLYNOMIAL.patience);
  if (features.length >= DENSE.leastFeatures) {
    const dense = extend(constant, densePolynomial, DENSE.steps, DENSE.patience);
    if (dense.rSquared > fit.rSquared) fit = dense;
  }
  return extend(fit, boostedTrees, trees, TREES.patience);
}
