import type { Ranking } from "../../evaluation/ranking.ts";
import type { RunConfig } from "../config.ts";
import { InstanceRules } from "./instance-rules.ts";
import { FrontRepeatRules, RepeatRules } from "./repeat-rules.ts";
import type { PendingSlots, Rules } from "./rules.ts";

export function createRules(config: RunConfig, ranking: Ranking, pending: PendingSlots): Rules {
  const { instances, objectives, context } = config;
  if (instances) return new InstanceRules(ranking, pending, instances.order, context.random);
  return new (objectives ? FrontRepeatRules : RepeatRules)(ranking, pending);
}
