import { type Codec, createCodec, type Space } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext } from "../algorithm.ts";
import { auto } from "../auto/auto.ts";
import type { SearchOptions } from "../options.ts";
import { Random } from "../random/random.ts";

/** The options of a run whose space is known only at run time. */
export type RunOptions = SearchOptions<Space>;

/** What is fixed for the length of a run. */
export interface RunConfig {
  readonly options: RunOptions;
  readonly codec: Codec<unknown>;
  readonly algorithm: Algorithm;
  readonly context: AlgorithmContext;
  readonly seed: number;
  /** 1 when minimising, −1 when maximising. */
  readonly sign: number;
}

export function createConfig(options: RunOptions, savedSeed: number | undefined): RunConfig {
  const codec = createCodec(options.space);
  const algorithm = options.algorithm ?? auto();
  const seed = options.seed ?? savedSeed ?? Math.floor(Math.random() * 2 ** 32);
  const context = {
    layout: codec,
    random: new Random(seed),
    batchSize: options.batchSize,
    noisy: options.noisy ?? algorithm.noisy ?? false,
  };
  return {
    options,
    codec,
    algorithm,
    context,
    seed,
    sign: options.direction === "maximize" ? -1 : 1,
  };
}
