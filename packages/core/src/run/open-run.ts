import type { Checkpoint } from "../checkpoint.ts";
import type { RunOptions } from "./config.ts";
import { Run } from "./run.ts";

/** A run that goes on from its checkpoint or snapshot. The caller closes the checkpoint after. */
export function openRun(options: RunOptions & { readonly checkpoint?: Checkpoint }): Run {
  const { checkpoint, resume } = options;
  const saved = checkpoint?.load() ?? (resume && { snapshot: resume });
  try {
    return new Run(options, saved);
  } catch (error) {
    checkpoint?.close();
    throw error;
  }
}

/** Closes `checkpoint`. If it cannot be written, the error still carries the result. */
export function closeCheckpoint(run: Run, checkpoint: Checkpoint | undefined): void {
  try {
    checkpoint?.close();
  } catch (error) {
    throw run.failed(error);
  }
}
