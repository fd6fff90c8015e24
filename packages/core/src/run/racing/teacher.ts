import type { Ranking } from "../../evaluation/ranking.ts";
import type { RunConfig } from "../config.ts";
import type { Trial } from "../trial.ts";
import { applyVerdict, keyOf } from "./challengers.ts";
import { createRules } from "./create-rules.ts";

/**
 * Passes on to `learn` earlier evaluations that `ranking` has taken in. In a race an algorithm hears
 * one estimate for each candidate, so there only the first of each is passed on, with that estimate.
 */
export function teacherOf(
  config: RunConfig,
  ranking: Ranking,
): (trial: Trial, learn: (lesson: Trial) => void) => void {
  if (!config.races) return (trial, learn) => learn(trial);
  const rules = createRules(config, ranking, () => []);
  const taught = new Set<number>();
  return (trial, learn) => {
    const key = keyOf(config, trial);
    const isHeld = (ranking.paired?.rows ?? ranking.leaders.tallies)?.has(key);
    if (taught.has(key) || !isHeld) return;
    taught.add(key);
    const lesson = { ...trial };
    applyVerdict(config, lesson, rules.verdict(key));
    learn(lesson);
  };
}
