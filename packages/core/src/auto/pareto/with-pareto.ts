import type { Genome } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext } from "../../algorithm.ts";
import { DEFAULT_BATCH_SIZE } from "../../limits.ts";
import { hashGenome, recall } from "../../score-cache.ts";
import { learn } from "./learn.ts";
import { createParetoState, type ParetoState } from "./pareto-state.ts";
import { propose } from "./propose.ts";

/**
 * A search of several objectives. Moves breed from an archive of the front so far, which spreads
 * and fills it; `single` searches one scalarization after another, which drives it forward.
 */
function paretoSearch(single: Algorithm): Algorithm<ParetoState> {
  return {
    name: single.name,
    settings: single.settings,
    start: createParetoState,
    ask(state, context) {
      const batch: Genome[] = [];
      while (batch.length < (context.batchSize ?? DEFAULT_BATCH_SIZE)) {
        const genome = propose(state, single, context);
        if (!genome) break;
        batch.push(genome);
      }
      return batch;
    },
    tell(state, { observations }, context) {
      if (!observations) throw new TypeError("with several objectives, auto needs observations");
      for (const observation of observations) learn(state, observation, single, context);
    },
    askOne: (state, context) => propose(state, single, context),
    tellOne: (state, observation, context) => learn(state, observation, single, context),
    recall({ cache }, genome, { layout }) {
      hashGenome(cache, genome, layout.structure);
      return recall(cache);
    },
  };
}

/** `single`, which has `askOne` and `tellOne`, made able to search for several objectives too. */
export function withPareto(single: Algorithm): Algorithm {
  const several: Algorithm = paretoSearch(single);
  const pick = ({ objectives }: AlgorithmContext): Algorithm => (objectives ? several : single);
  return {
    ...single,
    multiObjective: true,
    start: (context) => pick(context).start(context),
    ask: (state, context) => pick(context).ask(state, context),
    tell: (state, batch, context) => pick(context).tell(state, batch, context),
    askOne: (state, context) => pick(context).askOne?.(state, context),
    tellOne: (state, observation, context) => pick(context).tellOne?.(state, observation, context),
    recall: (state, genome, context) => pick(context).recall?.(state, genome, context),
  };
}
