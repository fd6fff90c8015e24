import type { Learner, Training } from "./learner.ts";
import { dot, firstFactors, neighbours, type Term, termKey, termValue } from "./terms.ts";
import { POLYNOMIAL } from "./tuning.ts";

/** Products of any two features are tried from the start if there are no more than this many. */
const MOST_PAIRS = 300;

/** Neighbours of the chosen terms are offered until there are this many. */
const MOST_NEIGHBOURS = 600;

/** A term, as it stands to those that have been chosen. */
interface Option {
  readonly term: Term;
  /** In every row. */
  readonly values: Float32Array;
  /** Its row of the Cholesky factor of the weighted Gram matrix, with the ridge on its diagonal. */
  readonly projections: number[];
  /** The square of what is left of it beside the chosen terms, and its product with the residuals. */
  square: number;
  product: number;
}

/**
 * A sparse polynomial chaos expansion, grown by forward selection with heredity (Blatman and Sudret,
 * 2010). Its terms are about orthonormal over the space, so the ridge prefers, of the models that fit
 * a crowd of rows, the one that varies least elsewhere.
 */
export function sparsePolynomial(
  { features, weights: allWeights, valuesOf }: Training,
  seen: readonly number[],
  residuals: Float64Array,
): Learner {
  const rows = residuals.length;
  const weights = new Float64Array(rows);
  for (const row of seen) weights[row] = allWeights[row];
  const chosen: { option: Option; unit: Float64Array; weighted: Float64Array; size: number }[] = [];
  const options = new Set<Option>();
  const offered = new Set<string>();
  const used: number[] = [];

  function offer(term: Term): Option | undefined {
    const key = termKey(term);
    if (offered.has(key)) return undefined;
    offered.add(key);
    const values = valuesOf(term);
    let square = term.length > 0 ? POLYNOMIAL.ridge : 0;
    let product = 0;
    for (let row = 0; row < rows; row++) {
      square += weights[row] * values[row] ** 2;
      product += weights[row] * values[row] * residuals[row];
    }
    const projections = chosen.map(({ weighted }) => dot(values, weighted));
    for (const each of projections) square -= each ** 2;
    const option = { term, values, projections, square, product };
    options.add(option);
    return option;
  }

  function choose(option: Option): void {
    options.delete(option);
    const length = Math.sqrt(option.square);
    const unit = Float64Array.from(option.values);
    for (const [k, earlier] of chosen.entries()) {
      for (let row = 0; row < rows; row++) unit[row] -= option.projections[k] * earlier.unit[row];
    }
    const size = option.product / length;
    const weighted = new Float64Array(rows);
    for (let row = 0; row < rows; row++) {
      unit[row] /= length;
      weighted[row] = weights[row] * unit[row];
      residuals[row] -= size * unit[row];
    }
    for (const other of options) {
      const projection = dot(other.values, weighted);
      other.projections.push(projection);
      other.square -= projection ** 2;
      other.product -= projection * size;
    }
    chosen.push({ option, unit, weighted, size });
  }

  function merit({ term, square, product }: Option): number {
    let worth = product ** 2 / square;
    for (const { feature, index } of term) {
      worth *= used.includes(feature) ? POLYNOMIAL.eachFactor : POLYNOMIAL.eachNewFactor;
      if (index > 2 && !features[feature].nominal) worth *= POLYNOMIAL.eachDegree ** (index - 2);
    }
    return worth;
  }

  choose(offer([]) as Option);
  const factors = features.map((_, feature) => firstFactors(features, feature));
  for (const factor of factors.flat()) offer([factor]);
  const firsts = factors.flatMap((each) => each.slice(0, 1));
  if (firsts.length ** 2 <= 2 * MOST_PAIRS) {
    for (const [i, a] of firsts.entries()) for (const b of firsts.slice(i + 1)) offer([a, b]);
  }
  const atFirst = offered.size;
  return {
    step() {
      let [best, most]: [Option | undefined, number] = [undefined, 0];
      for (const option of options) {
        const worth = merit(option);
        if (worth > most) [best, most] = [option, worth];
      }
      if (!best) return;
      choose(best);
      for (const { feature } of best.term) if (!used.includes(feature)) used.push(feature);
      if (offered.size > atFirst + MOST_NEIGHBOURS) return;
      for (const term of neighbours(features, best.term, used.slice(0, POLYNOMIAL.partners))) {
        offer(term);
      }
    },
    components(steps) {
      const kept = chosen.slice(0, steps + 1);
      const coefficients = kept.map(({ size }) => size);
      for (let k = kept.length - 1; k > 0; k--) {
        const { square, projections } = kept[k].option;
        coefficients[k] /= Math.sqrt(square);
        for (let i = 0; i < k; i++) coefficients[i] -= projections[i] * coefficients[k];
      }
      return kept.slice(1).map(({ option: { term } }, k) => ({
        features: term.map(({ feature }) => feature),
        predict: (table, row) => coefficients[k + 1] * termValue(features, term, table, row),
      }));
    },
  };
}
