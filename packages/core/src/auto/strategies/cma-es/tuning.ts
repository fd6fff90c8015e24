import type { StrategyContext } from "../../strategy.ts";

/** Tuned on BBOB and bbob-mixint (instances from 11) and on the suite shifted (instances from 100). */
export const TUNED = {
  /**
   * Where every variable is fine-grained, and where some go in steps: the samples in the first
   * generation, a factor on the covariance's usual learning rates, the results for each variable over
   * which its share builds up, and whether an unchanged best point joins each generation again.
   */
  smooth: { firstSize: 8, learning: 1.5, opening: 48, elitist: false },
  stepped: { firstSize: 16, learning: 2, opening: 16, elitist: true },
  mostSamples: 256,
  /** Generations without a better median that end a start, besides more for many axes. */
  patience: 15,
  sigma: 0.2,
  /** The middle part of each range in which a start from a random point lies. */
  startWidth: 0.7,
  /** A factor on the usual damping of sigma. */
  damping: 0.8,
  /** The most that a bad step is stretched to the usual length, squared. Clipped ones are short. */
  mostStretch: 1.2,
  /** The greatest deviation on any axis, in ranges. */
  mostDeviation: 0.3,
  /** In levels: the least deviation on any axis, and that at which an axis has closed in. */
  leastDeviation: 0.3,
  closedDeviation: 0.39,

  /** A start ends if the best score is this many times its spread away. */
  hopeless: 300,

  /** At full effort it reserves nothing for so many results, which are too few to learn a covariance. */
  delay: 200,
  /** Its reserved share: when it leads, in a restart at first, and when just overtaken. */
  share: { leading: 0.9, restart: 0.25, overtaken: 0.05 },
  /** The share is cut where less than 1 / this of the space is fine-grained. */
  coarseFactor: 2.5,
  /** Its arm in the draw for the other turns. */
  minWeight: 0.1,
  optimism: 0.3,
  prior: 0.5,
  /** Its share and opening where it is never known to lead, as with more axes than `mostContested`. */
  steady: { share: 0.3, opening: 64 },
  mostContested: 16,
  /** In results for each axis: how long a lead counts, and how long it takes to recover. */
  lead: 24,
  recovery: 300,
  /** For each entry of the covariance, the results for which the first start is taken to lead. */
  learningTime: 24,
  /** A gain of another strategy overtakes it if it is this many times its spread. */
  overtaking: 2,
  /** The results after which any restart has the leading share. */
  maturity: 4500,
} as const;

export function settingsFor({
  variables,
}: StrategyContext): typeof TUNED.smooth | typeof TUNED.stepped {
  return variables.continuousShare < 1 ? TUNED.stepped : TUNED.smooth;
}
