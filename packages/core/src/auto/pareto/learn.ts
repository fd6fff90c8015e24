import type { Algorithm, AlgorithmContext, Observation } from "../../algorithm.ts";
import { relate } from "../../pareto/dominance.ts";
import { hashGenome, recall, remember } from "../../score-cache.ts";
import { reward } from "../bandit.ts";
import { variablesOf } from "../variables.ts";
import { addToArchive, noteExtremes } from "./archive.ts";
import { tellParEgo } from "./par-ego.ts";
import { NO_ARM, type ParetoState } from "./pareto-state.ts";
import { solverOf, tellSubproblem } from "./subproblem.ts";
import { noteSuccess } from "./successes.ts";

/** Passes a result on to each part of the search, and pays its arm the hypervolume that it gained. */
export function learn(
  state: ParetoState,
  observation: Observation,
  single: Algorithm,
  context: AlgorithmContext,
): void {
  const { archive, cache, pending, bandit, subproblem, parEgo } = state;
  const { genome, score, costs, constraints } = observation;
  const { layout, random } = context;
  const measured = costs.every((cost) => cost < Number.POSITIVE_INFINITY);
  hashGenome(cache, genome, layout.structure);
  const repeated = !measured && recall(cache) !== undefined;
  remember(cache, score);
  const place = pending.findIndex((proposal) => proposal.genome === genome);
  const proposal = place < 0 ? undefined : pending.splice(place, 1)[0];

  if (measured) noteExtremes(archive, costs);
  const gain = measured && score === 0 ? addToArchive(archive, genome, costs) : 0;
  if (score > 0 && score < (state.nearest?.score ?? Number.POSITIVE_INFINITY)) {
    state.nearest = { genome: genome.slice(), score, costs: [...costs], constraints };
  }
  if (proposal && proposal.arm !== NO_ARM) reward(bandit, proposal.arm, gain);
  const parent = proposal?.parent;
  // A gain below the typical one is noted by chance, in proportion to its size.
  if (parent && gain > random.float() * Math.exp(bandit.logTypicalGain)) {
    const dominates = relate(costs, parent.costs) === "dominates";
    noteSuccess(state.successes, parent.genome, genome, dominates, variablesOf(layout));
  }
  if (parEgo) {
    tellParEgo(parEgo, observation, {
      proposed: proposal !== undefined,
      gained: gain > 0,
      repeated,
    });
  }
  if (subproblem) {
    const own = proposal?.subproblem === subproblem.index;
    tellSubproblem(subproblem, observation, own, solverOf(single, context));
  }
}
