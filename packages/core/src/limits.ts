/** The budget of a run that is given no way to stop. */
export const DEFAULT_MAX_EVALUATIONS = 10_000;

/** The batch of an algorithm that is free to choose, unless `batchSize` is given. */
export const DEFAULT_BATCH_SIZE = 8;

/** Members of a population, or of a batch. */
export const MAX_POPULATION = 100_000;

/** Members × genes, which bounds an algorithm's memory. */
export const MAX_POPULATION_GENES = 250_000_000;
