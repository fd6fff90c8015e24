import type { Genome } from "@pdt-opt/encoding";
import { genomeEquals } from "../../../genome-equals.ts";
import { randomOrder } from "../../mutation.ts";
import type { StrategyContext } from "../../strategy.ts";
import { findGroups } from "./linkage.ts";

/** One layer of the pyramid. */
export interface Layer {
  readonly members: Genome[];
  /** Variables that vary together among the members. */
  groups: readonly Int32Array[];
  /** Members that have entered since the groups were found. */
  newcomers: number;
}

// Tuned on generated traps, NK landscapes, spin glasses, HIFF and MAX-SAT of 64 to 400 bits.
const MOST_LAYERS = 24;
const MEMBERS = { least: 8, most: 256 };
const MOST_LAYER_GENES = 2 ** 18;
const LEAST_SHUFFLED = 24;
const NEWCOMER_SHARE = 0.15;

/** Adds `genome` to a layer, or to the top one. In a full layer it takes the place of any member. */
export function enter(
  layers: Layer[],
  index: number,
  genome: Genome,
  { random }: StrategyContext,
): void {
  if (index === layers.length && index < MOST_LAYERS)
    layers.push({ members: [], groups: [], newcomers: 0 });
  const layer = layers[Math.min(index, MOST_LAYERS - 1)];
  const { members } = layer;
  if (members.some((member) => genomeEquals(member, genome))) return;
  const room = Math.max(MEMBERS.least, Math.min(MEMBERS.most, MOST_LAYER_GENES / genome.length));
  if (members.length < room) members.push(genome.slice());
  else members[random.below(members.length)].set(genome);
  layer.newcomers++;
}

/**
 * The layer's groups, found anew once enough of its members are new. Few members make the large
 * groups doubtful, so those come last; with more, the order is random.
 */
export function groupsOf(layer: Layer, context: StrategyContext): readonly Int32Array[] {
  if (layer.newcomers > NEWCOMER_SHARE * layer.members.length) {
    const groups = findGroups(layer.members, context);
    layer.groups =
      layer.members.length < LEAST_SHUFFLED
        ? groups
        : Array.from(randomOrder(new Int32Array(groups.length), context.random), (i) => groups[i]);
    layer.newcomers = 0;
  }
  return layer.groups;
}

/** Copies `group` into `genome` from a member that differs there. False if none does. */
export function donate(
  { members }: Layer,
  group: Int32Array,
  genome: Genome,
  { variables, random }: StrategyContext,
): boolean {
  const first = random.below(members.length);
  for (let m = 0; m < members.length; m++) {
    const donor = members[(first + m) % members.length];
    let differs = false;
    for (let i = 0; i < group.length; i++) {
      if (variables.same(donor, genome, group[i])) continue;
      variables.write(genome, group[i], variables.read(donor, group[i]));
      differs = true;
    }
    if (differs) return true;
  }
  return false;
}
