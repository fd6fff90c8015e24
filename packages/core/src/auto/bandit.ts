import type { Random } from "../random/random.ts";

/** How eagerly a `Bandit` follows success. */
export interface BanditSettings {
  /** The pulls over which a success is forgotten. */
  readonly span: number;
  /** The pulls that an arm's prior is worth. */
  readonly priorPulls: number;
  /** The most that success adds to an arm's `minWeight`. */
  readonly maxBonus: number;
  /** The mean reward at which `saturation` is a half. */
  readonly halfSaturation: number;
}

/** One arm's standing in a draw. */
export interface Arm {
  /** Its weight while nothing is being gained. 0 shuts it off. */
  readonly minWeight: number;
  /** What it is credited with when long untried, as a share of the best arm's mean reward. */
  readonly optimism: number;
}

/** A multi-armed bandit with discounting: it favours the arms that have gained most of late. */
export interface Bandit {
  readonly settings: BanditSettings;
  /** Fading sums of each arm's rewards and of its pulls. */
  readonly rewards: Float64Array;
  readonly pulls: Float64Array;
  /** The logarithm of a typical gain, or NaN before the first. */
  logTypicalGain: number;
}

// Tuned on PBO and on the paper's functions with moved optima.
const MOST_REWARD = 4;
const TYPICAL_GAIN_RATE = { up: 0.25, down: 0.15 };
const OPTIMISM_DECAY = 4;

/** So great a change in the logarithm of the gains is one of kind, as from infeasible to feasible. */
const CHANGE_OF_KIND = 30;

export function createBandit(settings: BanditSettings, priors: readonly number[]): Bandit {
  return {
    settings,
    rewards: Float64Array.from(priors, (prior) => prior * settings.priorPulls),
    pulls: new Float64Array(priors.length).fill(settings.priorPulls),
    logTypicalGain: Number.NaN,
  };
}

/** Each arm's weight in a draw. Nearly all that success adds goes to the one with the best mean reward. */
export function weigh(
  { settings, rewards, pulls }: Bandit,
  arms: readonly Arm[],
  weights: number[] = [],
): number[] {
  let most = 1e-9;
  for (let arm = 0; arm < arms.length; arm++) {
    if (arms[arm].minWeight > 0) most = Math.max(most, rewards[arm] / (pulls[arm] + 1));
  }
  const saturation = most / (most + settings.halfSaturation);
  const bonus = settings.maxBonus * saturation * saturation;
  for (let arm = 0; arm < arms.length; arm++) {
    const { minWeight, optimism } = arms[arm];
    const estimate =
      rewards[arm] / ((pulls[arm] + 1) * most) + optimism / (1 + OPTIMISM_DECAY * pulls[arm]);
    weights[arm] = minWeight && minWeight + bonus * estimate * estimate * estimate * estimate;
  }
  return weights;
}

/** A place in `weights`, with a chance in proportion to its weight. Undefined if all are 0. */
export function draw(weights: readonly number[], random: Random): number | undefined {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  const mark = random.float() * total;
  for (let i = 0, sum = 0; i < weights.length; i++) {
    sum += weights[i];
    if (mark < sum) return i;
  }
  return undefined;
}

/** A gain counts by its size beside recent ones, within bounds, so no scale or outlier matters. */
export function reward(bandit: Bandit, arm: number, gain: number): void {
  const { rewards, pulls } = bandit;
  const keep = 1 - 1 / bandit.settings.span;
  for (let each = 0; each < rewards.length; each++) {
    // Arithmetic on subnormal numbers is slow.
    rewards[each] = rewards[each] < 1e-30 ? 0 : rewards[each] * keep;
    pulls[each] = pulls[each] < 1e-30 ? 0 : pulls[each] * keep;
  }
  pulls[arm]++;
  if (!(gain > 0)) return;
  const size = Math.log(Math.min(gain, Number.MAX_VALUE));
  if (!(Math.abs(size - bandit.logTypicalGain) < CHANGE_OF_KIND)) bandit.logTypicalGain = size;
  rewards[arm] += Math.min(MOST_REWARD, Math.exp(size - bandit.logTypicalGain));
  bandit.logTypicalGain +=
    (size > bandit.logTypicalGain ? TYPICAL_GAIN_RATE.up : TYPICAL_GAIN_RATE.down) *
    (size - bandit.logTypicalGain);
}
