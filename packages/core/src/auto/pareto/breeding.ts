import type { Genome } from "@pdt-opt/encoding";
import { relate } from "../../pareto/dominance.ts";
import { type Demand, NO_DEMAND, type Strategy } from "../strategy.ts";
import { drawNeighbour, drawParent, type Member } from "./archive.ts";
import type { Front } from "./front.ts";
import { noteGain, noteSuccess } from "./successes.ts";
import { BANDIT } from "./tuning.ts";
import { type MoveRule, shareFor } from "./variation.ts";

/** The strategy that makes one kind of move on members of the archive. */
export function breeding({ move, weight, needs }: MoveRule): Strategy<Demand, Member, Front> {
  return {
    start({ layout, variables }) {
      const minWeight = weight * shareFor(needs, layout, variables);
      const { optimism, movePrior: prior } = BANDIT;
      return minWeight > 0 ? { minWeight, optimism, prior, reserved: 0, size: 0 } : undefined;
    },

    demand: (demand, { shared }) =>
      shared.archive.members.length > 0 ? demand : { ...NO_DEMAND, prior: demand.prior },

    ask(_, genome, { layout, variables, random, shared: { archive, successes } }) {
      const parent = drawParent(archive, random);
      genome.set(parent.genome);
      const neighbour = (): Genome => drawNeighbour(archive, parent, random).genome;
      move(genome, { layout, variables, random, successes, neighbour });
      return parent;
    },

    tell(_, parent, result, { variables, random, shared: { successes } }) {
      if (!result || !noteGain(successes, result.gain, random)) return;
      const dominates = relate(result.costs, parent.costs) === "dominates";
      noteSuccess(successes, parent.genome, result.genome, dominates, variables);
    },
  };
}
