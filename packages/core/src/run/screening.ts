import type { Structure } from "@pdt-opt/encoding";
import {
  createScoreCache,
  hashGenome,
  hashText,
  keyOf,
  recall,
  remember,
  type ScoreCache,
} from "../score-cache.ts";
import type { RunConfig } from "./config.ts";
import type { RunData, RunState } from "./run-state.ts";
import { canonicalPoint, copyPoint, type Point, type Trial } from "./trial.ts";
import type { TrialQueue } from "./trial-queue.ts";
import { checkAllowed } from "./user-rules.ts";

/** Proposals in a row that may turn out to be known before the run gives up. */
const MAX_REPEATS = 10_000;

/** The same for those that break `allowed`: as many as fit in a number of genes, within bounds. */
const REFUSALS = { genes: 2e7, least: 5_000, most: 100_000 };

/** Refused candidates that are kept, by which a resume notices that the rule has been relaxed. */
const REFUSED_KEPT = 32;

/** `checkAllowed` for a proposal. Refusals are counted, afresh whenever one comes nearer. */
export function scoreIfDisallowed(
  config: RunConfig,
  state: RunState,
  point: Point,
): number | undefined {
  const score = checkAllowed(config, point);
  if (score === undefined) return undefined;
  state.refusals = score < state.nearestRefusal ? 1 : state.refusals + 1;
  state.nearestRefusal = Math.min(score, state.nearestRefusal);
  if (state.refused.length < REFUSED_KEPT) state.refused.push(copyPoint(point));
  return score;
}

/**
 * Whether a saved state may keep the search from candidates that are allowed now, for an algorithm
 * remembers what was refused. A rule that nothing has met is likely to have been mended.
 */
export function hasStaleRefusals(config: RunConfig, { refused, numbered }: RunState): boolean {
  return refused.some((point) => numbered === 0 || checkAllowed(config, point) === undefined);
}

/** Whether so many proposals in a row came to nothing that more are unlikely to. */
export function isStuck({ codec }: RunConfig, { repeats, refusals }: RunState): boolean {
  if (repeats >= MAX_REPEATS) return true;
  const { genes, least, most } = REFUSALS;
  return refusals >= least && refusals >= Math.min(most, genes / codec.length);
}

/** Whether anything may change the proposals just made, spare them an evaluation, or keep their results. */
export function needsScreening(
  { options }: RunConfig,
  { state, initial, saved, told }: RunData,
): boolean {
  if (options.repair || options.allowed || !state.batch || state.scores || told) return true;
  return state.lessons.length > 0 || initial.taken < initial.points.length || saved.size > 0;
}

function hashPoint(cache: ScoreCache, { genome, offGrid }: Point, structure?: Structure): void {
  hashGenome(cache, genome, structure);
  if (offGrid !== undefined) hashText(cache, JSON.stringify(offGrid));
}

/** Keeps a score for `scoreIfRepeat`. */
export function keepScore(
  { codec }: RunConfig,
  state: RunState,
  point: Point,
  score: number,
): void {
  state.scores ??= createScoreCache(codec);
  hashPoint(state.scores, point);
  remember(state.scores, score);
}

/** An algorithm that never repeats itself sees only the grid, so the run remembers the rest. */
export function keepOffGridScore(
  config: RunConfig,
  state: RunState,
  trial: Point & { readonly score: number },
): void {
  if (config.algorithm.recall) keepScore(config, state, trial, trial.score);
}

function earlierScore(
  { algorithm, codec, context }: RunConfig,
  state: RunState,
  point: Point,
): number | undefined {
  if (state.scores) {
    hashPoint(state.scores, canonicalPoint(codec, point));
    const score = recall(state.scores);
    if (score !== undefined) return score;
  }
  if (point.offGrid !== undefined) return undefined;
  return algorithm.recall?.(state.algorithm, point.genome, context);
}

/** Gives the same number to points that spell the same candidate. */
export function pointHasher({ codec }: RunConfig): (point: Point) => number {
  let cache: ScoreCache | undefined;
  return (point) => {
    cache ??= createScoreCache(codec);
    hashPoint(cache, point, codec.structure);
    return keyOf(cache);
  };
}

/** Its twin's score may still be to come: see `Trial.twin`. */
function twinScore(state: RunState, queue: TrialQueue, trial: Trial): number | undefined {
  const twin = queue.twinOf(trial);
  if (!twin) return undefined;
  if (state.batch) trial.twin = state.trials.indexOf(twin);
  return twin.stage === "pending" ? Number.POSITIVE_INFINITY : twin.score;
}

/**
 * The score of a proposal that is known, or has been numbered before. An algorithm that never
 * repeats itself cannot know what the run has made of its proposals, so the run looks too.
 */
export function scoreIfRepeat(
  config: RunConfig,
  data: RunData,
  queue: TrialQueue,
  trial: Trial,
): number | undefined {
  const { state, saved } = data;
  // A race pools a repeat with the rest.
  if (config.races) return undefined;
  let score = earlierScore(config, state, trial);
  if (config.algorithm.recall) {
    score ??= twinScore(state, queue, trial);
    if (!saved.has(state.numbered + 1)) score ??= saved.scoreOf(trial);
  }
  if (score !== undefined) state.repeats++;
  return score;
}
