import type { Algorithm, AlgorithmContext } from "../algorithm.ts";
import { checkOptions, optionRules } from "../check-options.ts";
import { allocateGenomes } from "../population.ts";
import { createScoreCache, hashGenome, recall } from "../score-cache.ts";
import { createBandit } from "./bandit.ts";
import { createIncumbent } from "./incumbent.ts";
import { createKeySet } from "./key-set.ts";
import { learnBatch } from "./learn-batch.ts";
import { createMeasurements } from "./measurements.ts";
import { askOne, createSingles, tellOne } from "./one-by-one.ts";
import { withPareto } from "./pareto/with-pareto.ts";
import { type Part, type Portfolio, STRATEGIES, STRATEGY_NAMES, TURN } from "./portfolio.ts";
import { fillBatch } from "./propose.ts";
import { type Inner, withSurrogate } from "./strategies/surrogate/with-surrogate.ts";
import type { StrategyContext } from "./strategy.ts";
import { variablesOf } from "./variables.ts";

/** The settings of `auto`. */
export interface AutoOptions {
  /** The same as the run's `noisy` option. */
  readonly noisy?: boolean;
}

/** Raise it when any strategy's state or behaviour changes, so that old checkpoints teach the new. */
const REVISION = 9;

// Tuned on PBO and on the paper's functions with moved optima.
const BANDIT_SETTINGS = { span: 15, priorPulls: 2, maxBonus: 200, halfSaturation: 0.25 };

function strategyContext(
  { best, measurements }: Pick<Portfolio, "best" | "measurements">,
  { layout, random, noisy, expensive, batchSize, scoreIfDisallowed }: AlgorithmContext,
): StrategyContext {
  return {
    layout,
    variables: variablesOf(layout),
    random,
    noisy,
    expensive,
    width: batchSize ?? TURN,
    scoreIfDisallowed,
    best,
    measurements,
    nested: NESTED,
  };
}

function hasFreeVariables({ layout, variables }: StrategyContext): boolean {
  return variables.count > 0 || !layout.structure;
}

function createPortfolio(given: AlgorithmContext, without: Part | undefined): Portfolio {
  const { layout, noisy } = given;
  const best = createIncumbent(layout);
  const measurements = createMeasurements();
  const context = strategyContext({ best, measurements }, given);
  const batch = allocateGenomes(layout, context.width);
  const states = STRATEGIES.map((strategy) => strategy.start(context));
  const priors = STRATEGIES.map((strategy, s) => strategy.arm(states[s], context).prior);
  return {
    best,
    measurements,
    states,
    off: STRATEGIES.map(
      (strategy, s) =>
        STRATEGY_NAMES[s] === without || !(strategy.suits?.(context) ?? hasFreeVariables(context)),
    ),
    // Under noise a gain is luck, and earns nothing.
    bandit: createBandit(
      noisy || without === "bandit" ? { ...BANDIT_SETTINGS, maxBonus: 0 } : BANDIT_SETTINGS,
      priors,
    ),
    cache: noisy || without === "cache" ? undefined : createScoreCache(layout),
    batch,
    proposers: new Int8Array(context.width),
    hashes: new Int32Array(2 * context.width),
    keys: createKeySet(context.width),
    enumerated: layout.allocate(),
    counted: 0,
    singles: createSingles(),
  };
}

/** `auto` with one part, or none, switched off. */
export function autoWithout(part: Part | undefined): Algorithm {
  const algorithm: Inner<Portfolio> = {
    name: "auto",
    settings: { revision: REVISION },
    start: (context) => createPortfolio(context, part),
    ask: (portfolio, context) => fillBatch(portfolio, strategyContext(portfolio, context)),
    tell: (portfolio, batch, context) =>
      learnBatch(portfolio, batch, strategyContext(portfolio, context)),
    askOne: (portfolio, context) => askOne(portfolio, strategyContext(portfolio, context)),
    tellOne: (portfolio, observation, context) =>
      tellOne(portfolio, observation, strategyContext(portfolio, context)),
    recall({ cache }, genome, { layout }) {
      if (!cache) return undefined;
      hashGenome(cache, genome, layout.structure);
      return recall(cache);
    },
  };
  return withSurrogate(algorithm);
}

const NESTED = autoWithout(undefined);

/** The default algorithm: several searches that share the budget by what each has been gaining. */
export function auto(options: AutoOptions = {}): Algorithm {
  checkOptions("auto", options, { noisy: optionRules.boolean });
  return { ...withPareto(autoWithout(undefined)), noisy: options.noisy };
}
export { suits as suitsSurrogate } from "./strategies/surrogate/hand-over.ts";
