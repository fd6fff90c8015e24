import { type Evaluation, evaluationState, type OptimizeOptions, type Space } from "@pdt-opt/core";
import { withListeners } from "../../problem.ts";

const UNSCORED_OUTPUTS = 5;

/**
 * `options` for a run that stops when a program's first outputs all hold no score, since each may
 * take hours. Other failures do not count, and `maxInitialFailures` takes this rule's place.
 */
export function stopWithoutScores(options: OptimizeOptions<Space>): OptimizeOptions<Space> {
  if (options.maxInitialFailures !== undefined) return options;
  let scored = false;
  let unscored = 0;
  let lowest = Infinity;
  const onEvaluation = (evaluation: Evaluation<unknown>): void => {
    const { number, error } = evaluation;
    lowest = Math.min(lowest, number);
    if (evaluationState(evaluation) !== "failed") scored = true;
    // Only such a failure names the flag, here or from a worker on another machine.
    if (scored || !error?.split("\n")[0].includes("--score-pattern")) return;
    // A resumed run, which has had scores, does not see evaluation 1.
    if (++unscored < UNSCORED_OUTPUTS || lowest > 1) return;
    throw new RangeError(
      `the first ${unscored} outputs held no score: ${error}\nPrint the score alone on the last line, or say where it is, as in --score-pattern 'loss=(\\S+)'. For a candidate that fails, exit with a status other than 0.`,
    );
  };
  return withListeners(options, { onEvaluation });
}
