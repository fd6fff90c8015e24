import type { Learner, Training } from "./learner.ts";
import { dot, firstFactors, termValue } from "./terms.ts";

/**
 * A sum with a term or two for every feature, by conjugate gradients on the normal equations.
 * Features that the search moved together share the credit here, where a sparse model would give it
 * all to one of them.
 */
export function densePolynomial(
  { features, weights: allWeights, valuesOf }: Training,
  seen: readonly number[],
  residuals: Float64Array,
): Learner {
  const weights = new Float64Array(residuals.length);
  for (const row of seen) weights[row] = allWeights[row];
  const total = weights.reduce((sum, weight) => sum + weight);
  const terms = features.flatMap((_, j) => firstFactors(features, j)).map((factor) => [factor]);
  const values = terms.map(valuesOf);
  const means = values.map((column) => dot(column, weights) / total);
  const history = [new Float64Array(terms.length)];
  const direction = new Float64Array(terms.length);
  let before = Number.POSITIVE_INFINITY;
  return {
    step() {
      // The weighted residuals add up to 0, so the terms need no centring here.
      const weighted = residuals.map((residual, row) => residual * weights[row]);
      const gradient = values.map((column) => dot(column, weighted));
      const square = gradient.reduce((sum, each) => sum + each ** 2, 0);
      const change = new Float64Array(residuals.length);
      for (const [t, column] of values.entries()) {
        direction[t] = gradient[t] + (square / before) * direction[t];
        const [amount, mean] = [direction[t], means[t]];
        for (let row = 0; row < change.length; row++) change[row] += amount * (column[row] - mean);
      }
      const length = square / change.reduce((sum, each, row) => sum + weights[row] * each ** 2, 0);
      for (let row = 0; row < change.length; row++) residuals[row] -= length * change[row];
      history.push(history[history.length - 1].map((each, t) => each + length * direction[t]));
      before = square;
    },
    components: (steps) =>
      (steps > 0 ? terms : []).map((term, t) => ({
        features: [term[0].feature],
        predict: (table, row) => history[steps][t] * termValue(features, term, table, row),
      })),
  };
}
