import {
  type Checkpoint,
  type CheckpointedRun,
  evaluationFromJson,
  evaluationToJson,
  type SavedRun,
} from "../src/index.ts";

/** A checkpoint that starts from `start`. `saved` gives what a later run would load, by way of JSON. */
export function inMemory(start?: SavedRun): Checkpoint & { saved(): SavedRun } {
  const records = [...(start?.evaluations ?? [])].map(evaluationToJson);
  let run: CheckpointedRun;
  return {
    load: () => start,
    begin(begun) {
      run = begun;
    },
    arrived: () => void records.push(evaluationToJson(run.arrival())),
    close() {},
    saved() {
      const [snapshot, evaluations] = JSON.parse(JSON.stringify([run.snapshot(), records]));
      return { snapshot, evaluations: evaluations.map(evaluationFromJson) };
    },
  };
}
