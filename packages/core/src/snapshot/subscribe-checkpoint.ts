import type { Run } from "../run/run.ts";
import type { Trial } from "../run/trial.ts";
import { readEvaluation } from "../run/views.ts";
import { takeSnapshot } from "./take-snapshot.ts";

/** Begins the run's checkpoint, if it has one, and tells it as each evaluation ends. */
export function subscribeCheckpoint({ config, data, events }: Run): void {
  const { checkpoint } = config.options;
  if (!checkpoint) return;
  let last: Trial;
  checkpoint.begin({
    snapshot: () => takeSnapshot(config, data),
    arrival: () => readEvaluation(config, last),
  });
  events.subscribe((trial) => {
    last = trial;
    checkpoint.arrived(trial.milliseconds >= 0 ? trial.milliseconds : Number.POSITIVE_INFINITY);
  });
}
