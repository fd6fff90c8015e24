import type { Algorithm, AlgorithmContext } from "../algorithm.ts";
import { checkOptions, optionRules } from "../check-options.ts";
import { hashGenome, recall } from "../score-cache.ts";
import { SEVERAL_OBJECTIVES } from "./pareto/plan.ts";
import { ask, askBatch } from "./portfolio/ask.ts";
import {
  beginCall,
  type Call,
  createPortfolio,
  type Plan,
  type Portfolio,
} from "./portfolio/portfolio.ts";
import { tellBatch, tellOne, withdrawBatch } from "./portfolio/tell.ts";
import { SINGLE_OBJECTIVE } from "./strategies/plan.ts";

export { suits as suitsSurrogate } from "./strategies/surrogate/hand-over.ts";

/** The settings of `auto`. */
export interface AutoOptions {
  /** The same as the run's `noisy` option. */
  readonly noisy?: boolean;
}

/** Raise it when any strategy's state or behaviour changes, so that old checkpoints teach the new. */
const REVISION = 11;

/** `auto` with another plan for one objective, such as one that has a single strategy. */
export function autoWith(single: Plan): Algorithm {
  const planFor = ({ objectives }: AlgorithmContext): Plan =>
    objectives ? SEVERAL_OBJECTIVES : single;
  const callOf = (portfolio: Portfolio, context: AlgorithmContext): Call =>
    beginCall(portfolio, planFor(context), algorithm, context);
  const algorithm: Algorithm<Portfolio> = {
    name: "auto",
    settings: { revision: REVISION },
    multiObjective: true,
    start: (context) => createPortfolio(planFor(context), algorithm, context),
    ask(portfolio, context) {
      const call = callOf(portfolio, context);
      withdrawBatch(portfolio, call);
      return askBatch(portfolio, call);
    },
    tell(portfolio, batch, context) {
      if (context.objectives && !batch.observations) {
        throw new TypeError("with several objectives, auto needs observations");
      }
      tellBatch(portfolio, batch, callOf(portfolio, context));
    },
    askOne: (portfolio, context) =>
      ask(portfolio, context.layout.allocate(), callOf(portfolio, context))?.genome,
    tellOne: (portfolio, observation, context) =>
      tellOne(portfolio, observation, callOf(portfolio, context)),
    recall({ cache }, genome, { layout }) {
      if (!cache) return undefined;
      hashGenome(cache, genome, layout.structure);
      return recall(cache);
    },
  };
  return algorithm;
}

const AUTO = autoWith(SINGLE_OBJECTIVE);

/** The default algorithm: several searches that share the budget by what each has been gaining. */
export function auto(options: AutoOptions = {}): Algorithm {
  checkOptions("auto", options, { noisy: optionRules.boolean });
  return { ...AUTO, noisy: options.noisy };
}
