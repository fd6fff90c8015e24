import type { Genome } from "@pdt-opt/encoding";
import { mutate } from "../../mutation.ts";
import type { StrategyContext } from "../../strategy.ts";

// Tuned on PBO at 300 and 3,000 evaluations.
const FIRST_RISK = 0.05;
const LEAST_RISK = 0.01;
const EXPECTED_HARMS = 1;

/** For each variable, the chance that changing it makes the best point worse. */
export function createRisks({ variables }: StrategyContext): Float64Array {
  return new Float64Array(variables.count).fill(FIRST_RISK);
}

/** Notes what changing `v` alone has gained. */
export function noteRisk(risks: Float64Array, v: number, gain: number): void {
  risks[v] = gain === 0 ? LEAST_RISK : 1;
}

/** Bayes' rule for a group test: a change is harmful if that of any of its variables is. */
export function updateRisks(risks: Float64Array, changed: readonly number[], gain: number): void {
  if (gain < 0) {
    let harmless = 1;
    for (const v of changed) harmless *= 1 - risks[v];
    for (const v of changed) risks[v] = Math.min(1, risks[v] / (1 - harmless));
  } else {
    // After a gain, at least one of them must stay as it is.
    const risk = gain > 0 ? Math.max(LEAST_RISK, 1 / changed.length) : LEAST_RISK;
    for (const v of changed) risks[v] = risk;
  }
}

/** Changes variables with chances inverse to their risks, so that few of the changes do harm. */
export function mutateByRisk(genome: Genome, risks: Float64Array, context: StrategyContext): void {
  const { random } = context;
  const meanWait = risks.length / EXPECTED_HARMS;
  // A Poisson process along the variables, whose rate at each is inverse to its risk.
  let wait = meanWait * random.exponential();
  for (let v = 0; v < risks.length; v++) {
    wait -= 1 / risks[v];
    if (wait > 0) continue;
    mutate(genome, v, context);
    wait = meanWait * random.exponential();
  }
}
