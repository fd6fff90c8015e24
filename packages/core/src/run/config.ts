import { type Codec, createCodec, type Space, spaceWarnings } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext } from "../algorithm.ts";
import { auto } from "../auto/auto.ts";
import type { Snapshot } from "../checkpoint.ts";
import { type Goal, type RankingOptions, readGoal } from "../evaluation/objectives.ts";
import type { SearchOptions } from "../options.ts";
import { Random } from "../random/random.ts";
import { effortOf } from "./effort.ts";
import { type Instances, readInstances } from "./racing/instances.ts";
import { readStops, type Stops } from "./stopping.ts";

/** The options of a run whose space is known only at run time. */
export type RunOptions = SearchOptions<Space> & RankingOptions;

/** What is fixed for the length of a run. */
export interface RunConfig extends Goal {
  readonly options: RunOptions;
  readonly codec: Codec<unknown>;
  readonly algorithm: Algorithm;
  /** Whether the algorithm may be asked while evaluations are pending. */
  readonly asynchronous: boolean;
  readonly context: AlgorithmContext;
  readonly instances: Instances | undefined;
  /** Whether a candidate may need several evaluations: under noise, and over instances. */
  readonly races: boolean;
  readonly stops: Stops;
  readonly seed: number;
  /** Passes each message on once. */
  readonly warn: (message: string) => void;
}

/** An objective could name a new unused field in every outcome. */
const MAX_WARNINGS = 20;

function warnOnce({ onWarning }: RunOptions): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (given.size >= MAX_WARNINGS || given.has(message)) return;
    given.add(message);
    if (onWarning) onWarning(message);
    else console.warn(`pdt: ${message}`);
  };
}

export function createConfig(options: RunOptions, saved: Snapshot | undefined): RunConfig {
  const codec = createCodec(options.space);
  const warn = warnOnce(options);
  for (const warning of spaceWarnings(options.space)) warn(warning);
  const algorithm = options.algorithm ?? auto();
  const seed = options.seed ?? saved?.seed ?? Math.floor(Math.random() * 2 ** 32);
  const { sign, objectives } = readGoal(options);
  const noisy = options.noisy ?? algorithm.noisy ?? false;
  const instances =
    options.instances === undefined ? undefined : readInstances(options.instances, seed);
  const effort = effortOf({ ...options, noisy }, saved);
  const context = {
    ...(objectives && { objectives: objectives.names.length }),
    layout: codec,
    random: new Random(seed),
    batchSize: options.batchSize,
    noisy,
    expensive: effort === 1,
    effort,
  };
  return {
    options,
    codec,
    algorithm,
    asynchronous: Boolean(algorithm.askOne && algorithm.tellOne),
    context,
    noisy,
    instances,
    instanceCount: instances?.order.length,
    races: noisy || instances !== undefined,
    stops: readStops(options),
    seed,
    objectives,
    sign,
    warn,
  };
}
