import type { Evaluator } from "@pdt-opt/core";
import type { Fingerprint } from "@pdt-opt/node";

/**
 * `evaluator`, which refuses to go on once its code is edited. Each process or new thread would run
 * the new code, and the worker would give its scores to runs that asked for the old.
 */
export function stopOnEdit(evaluator: Evaluator, revision: Fingerprint): Evaluator {
  return {
    async open(run) {
      const session = await evaluator.open(run);
      return {
        async evaluate(candidates, batch) {
          const edited = revision.editedFile();
          if (edited === undefined) return session.evaluate(candidates, batch);
          throw new Error(
            `${edited} has changed since this worker started; start it again. If the objective itself writes that file, give the workers and the run --problem NAME`,
          );
        },
        close: () => session.close?.(),
      };
    },
  };
}
