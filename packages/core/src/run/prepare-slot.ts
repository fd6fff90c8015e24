import type { Genome } from "@pdt-opt/encoding";
import { genomeEquals } from "../genome-equals.ts";
import type { RepairContext } from "../options.ts";
import { type Evaluation, RunError } from "../result.ts";
import type { RunConfig } from "./config.ts";
import { messageOf } from "./outcome.ts";
import type { Free, SearchState } from "./search-state.ts";

function repairGenome({ options, codec }: RunConfig, genome: Genome, context: RepairContext): void {
  const candidate = codec.decode(genome);
  let mended: unknown;
  try {
    mended = options.repair?.(candidate, context);
  } catch (cause) {
    throw new RunError(`repair threw: ${messageOf(cause)}`, { cause });
  }
  codec.encode(mended === undefined ? candidate : mended, {
    into: genome,
    name: "repair's result",
  });
}

/** An algorithm that never repeats itself cannot know what the run makes of its proposals. */
function findRepeat(config: RunConfig, state: SearchState, slot: number): Free | undefined {
  const { algorithm, context } = config;
  if (!state.edited || !algorithm.recall || context.noisy) return undefined;
  const genome = state.genomes[slot];
  const score = algorithm.recall(state.algorithm, genome, context);
  if (score !== undefined) return { score };
  const twin = state.genomes.findIndex((other) => genomeEquals(other, genome));
  return twin < slot ? { twin } : undefined;
}

/**
 * Gives `slot` the outcome recorded under its number, if there is one. A replayed run proposes what
 * it did before, unless a repair ran out of time or the algorithm changed; then the record wins.
 */
export function replay(
  { codec }: RunConfig,
  state: SearchState,
  slot: number,
  records: Map<number, Evaluation<unknown>>,
): void {
  const past = records.get(state.numbers[slot]);
  if (!past) return;
  records.delete(past.number);
  const genome = state.genomes[slot];
  const recorded = codec.encode(past.candidate, { name: `saved evaluation ${past.number}` });
  if (!genomeEquals(recorded, codec.encode(codec.decode(genome)))) {
    genome.set(recorded);
    state.edited = true;
  }
  state.known[slot] = { value: past.value, violation: past.violation, error: past.error };
}

/** Settles which genome the next slot holds, and notes its outcome if that is known already. */
export function prepareSlot(
  config: RunConfig,
  state: SearchState,
  recorded: Map<number, Evaluation<unknown>>,
  repairContext: RepairContext,
): void {
  const slot = state.prepared;
  if (!state.retrial) {
    const substitute = state.substitutes.pop();
    if (substitute) {
      state.genomes[slot].set(substitute.genome);
      state.edited = true;
    }
    if (substitute?.score !== undefined) {
      state.known[slot] = { score: substitute.score };
    } else {
      if (config.options.repair) {
        repairGenome(config, state.genomes[slot], repairContext);
        state.edited = true;
      }
      state.known[slot] = findRepeat(config, state, slot);
      state.repeatsInARow = state.known[slot] ? state.repeatsInARow + 1 : 0;
    }
  }
  state.prepared++;
  if (state.known[slot]) return;
  state.numbers[slot] = ++state.numbered;
  if (recorded.size > 0) replay(config, state, slot, recorded);
}
