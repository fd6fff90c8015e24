import { bits } from "@pdt-opt/encoding";
import type { Snapshot } from "../checkpoint.ts";
import { createSearch } from "../create-search.ts";
import type { Evaluator } from "../evaluator.ts";
import { optimize } from "../optimize.ts";
import { optimizeSync } from "../optimize-sync.ts";
import { Random } from "../random/random.ts";
import { ensure, ensureRefusal, ensureSame, type Laws, ones } from "./check.ts";
import { randomProblem } from "./random-problem.ts";

/** Reports each batch last first, as if the first worker were the slowest. */
function backwards<C>(objective: (candidate: C) => number): Evaluator<C> {
  return {
    open: () => ({
      async evaluate(candidates, { report }) {
        for (let i = candidates.length - 1; i >= 0; i--) report(i, await objective(candidates[i]));
      },
    }),
  };
}

export const repeatLaws: Laws = {
  "repeats a run from its seed, and only from its seed"(algorithm) {
    const options = { space: bits(60), algorithm, objective: ones, maxEvaluations: 200 };
    const first = optimizeSync(options);
    ensureSame(
      optimizeSync({ ...options, seed: first.seed }),
      first,
      `the run of seed ${first.seed}`,
    );
    const [a, b] = [1, 2].map((seed) =>
      String(optimizeSync({ ...options, seed, maxEvaluations: 1 }).best),
    );
    ensure(a !== b, "another seed to give another run");
  },

  async "gives the same result however candidates are evaluated"(algorithm) {
    for (const stop of [
      { maxEvaluations: 205 },
      { target: 15, maxEvaluations: 900 },
      { patience: 45 },
    ]) {
      const options = { space: bits(40), algorithm, seed: 3, ...stop };
      const expected = optimizeSync({ ...options, objective: ones });
      for (const concurrency of [1, 7]) {
        const objective = async (x: Uint8Array): Promise<number> => {
          for (let turns = ones(x) % 4; turns > 0; turns--) await undefined;
          return ones(x);
        };
        const result = await optimize({ ...options, objective, concurrency });
        ensureSame(result, expected, `the run at concurrency ${concurrency}`);
      }
      ensureSame(await optimize({ ...options, evaluator: backwards(ones) }), expected, "the run");
    }
  },

  "resumes from JSON snapshots as if it had never stopped"(algorithm, bitsOnly) {
    const random = new Random(2);
    for (let trial = 0; trial < 15; trial++) {
      const problem = { ...randomProblem(random, bitsOnly), algorithm, noisy: trial % 5 === 4 };
      const budgets = [0.3, 0.7, 1].map((share) => Math.ceil(share * problem.maxEvaluations));
      let resume: Snapshot | undefined;
      let told = 0;
      for (const stop of budgets) {
        // A noisy run plans its end by its budget, so it is broken off instead.
        const maxEvaluations = problem.noisy ? problem.maxEvaluations : stop;
        const search = createSearch({ ...problem, maxEvaluations, resume });
        for (let batch = search.ask(); batch.length > 0 && told < stop; batch = search.ask()) {
          search.tell(batch.map(problem.objective));
          told += batch.length;
        }
        resume = JSON.parse(JSON.stringify(search.snapshot()));
        if (stop < maxEvaluations) continue;
        const unbroken = optimizeSync({ ...problem, maxEvaluations });
        ensureSame(
          search.result(),
          unbroken,
          `the resumed run of ${JSON.stringify(problem.space)}`,
        );
      }
    }
  },

  "runs the same whether or not its model is read"(algorithm) {
    const options = { space: bits(30), algorithm, objective: ones, seed: 4, maxEvaluations: 300 };
    const watched = optimizeSync({ ...options, onProgress: (progress) => progress.model() });
    ensureSame(watched, optimizeSync(options), "the watched run");
  },

  async "names a misspelt option"(algorithm) {
    const options = { space: bits(4), algorithm, objective: ones, maxEvaluation: 5 };
    await ensureRefusal(() => optimizeSync(options), /"maxEvaluation".*"maxEvaluations"/);
  },
};
