import {
  type Evaluation,
  frontHighlights,
  type RankedCandidate,
  type RankedResult,
} from "@pdt-opt/core";
import { boundAdvice, trendAdvice } from "./advice.ts";
import { describeEvidence } from "./describe-evidence.ts";
import { describeImportance } from "./describe-importance.ts";
import { distinctCandidates, spellCandidate } from "./distinct.ts";
import type { FailureCause } from "./failure-causes.ts";
import type { Feature } from "./features.ts";
import type { Curve } from "./front-history.ts";
import { estimateImportance, type Importance, toShares } from "./importance.ts";
import type { Effort } from "./model/effort.ts";
import { costsOf, type LoggedProblem, objectivesOf } from "./objectives.ts";
import { type Records, TOP } from "./records.ts";
import { describePruned, explainRanking } from "./remarks.ts";
import { type WorkerLoad, workerLoad } from "./worker-load.ts";

/** One of the best candidates. It has no `number` if its evaluation was not in the log. */
export type TopEntry = Omit<RankedCandidate, "number"> & { readonly number?: number };

/** What the evaluations of a run show. Plain data. */
export interface RunAnalysis {
  /** The one given, or else the one that the evaluations add up to. Undefined if none succeeded. */
  readonly result: RankedResult | undefined;
  /**
   * Variable → share, interactions included. They add up to 1, unless nothing can be told and there
   * are none. With several objectives, the mean of their shares.
   */
  readonly importance: Readonly<Record<string, number>>;
  /** The same for each objective in turn, with how far it can be trusted. */
  readonly objectives: readonly Importance[];
  /** The ten best different candidates, or of a front its ends, its knee and a spread between. */
  readonly top: readonly TopEntry[];
  /** The most frequent first. */
  readonly failures: readonly FailureCause[];
  /** Sentences on how to read the result: what it rests on, why it is not the best single score, and what was pruned. */
  readonly remarks?: readonly string[];
  /** Sentences on which variables matter: one for each objective, and none for a single variable. */
  readonly findings: readonly string[];
  /** Sentences on what to do next. */
  readonly advice: readonly string[];
  /** How many of the run's evaluations the log was given. */
  readonly evaluations: number;
  /** What `runReport` draws. Its shape may change in any release. */
  readonly details: unknown;
}

export interface Details {
  readonly problem: LoggedProblem;
  readonly sample: readonly Evaluation<unknown>[];
  /** Whether evaluations were on instances, so that only the estimates in `distinct` can be compared. */
  readonly paired: boolean;
  /** The different candidates among the sample and the best. */
  readonly distinct: readonly RankedCandidate[];
  /** Unless the sample is all there is: how many of the first evaluations it holds in full. */
  readonly whole: number | undefined;
  readonly load: WorkerLoad | undefined;
  readonly hypervolume: (Curve & { readonly exact: boolean }) | undefined;
}

/** `result` leads, since a run may have judged it by more than the log holds. */
function topOf(
  result: RankedResult,
  leaders: readonly RankedCandidate[],
  logged: (candidate: unknown) => RankedCandidate | undefined,
): TopEntry[] {
  if ("front" in result) {
    if (result.front.length === 0) return leaders.slice(0, TOP);
    const [first] = objectivesOf(result);
    return frontHighlights(result, TOP).map(({ member }) => ({
      ...logged(member.candidate),
      ...member,
      value: first.read(member),
      violation: 0,
      repeats: member.repeats,
    }));
  }
  const { best: candidate, value, violation, metrics, repeats } = result;
  const own = logged(candidate);
  const best = { ...own, candidate, value, violation, ...(metrics && { metrics }), repeats };
  return [best, ...leaders.filter((each) => logged(each.candidate) !== own).slice(0, TOP - 1)];
}

/** Over instances the others are known by how far they are from the best, whose value a confirmation may move. */
function alignedWith(result: RankedResult, ranked: RankedCandidate[]): RankedCandidate[] {
  if ("front" in result) return ranked;
  const best = spellCandidate(result.best);
  const own = ranked.find(({ candidate }) => spellCandidate(candidate) === best);
  const shift = result.value - (own?.value ?? result.value) || 0;
  return ranked.map((each) => ({ ...each, value: each.value + shift }));
}

/** The cost as the run went: of the best feasible candidate, or the hypervolume with its sign turned. */
function costCurve(sign: number, result: RankedResult, volume: Curve | undefined): Curve {
  if ("front" in result) return { x: volume?.x ?? [], y: volume?.y.map((each) => -each) ?? [] };
  const steps = result.history.filter(
    (step) => step.violation === 0 && Number.isFinite(step.value),
  );
  return { x: steps.map((step) => step.evaluations), y: steps.map((step) => sign * step.value) };
}

export function analyzeRecords(
  problem: LoggedProblem,
  features: readonly Feature[],
  records: Records,
  given: RankedResult | undefined,
  effort: Effort,
): RunAnalysis {
  const objectives = objectivesOf(problem);
  const { evaluations, front, ranking } = records;
  const { evaluations: sampled, whole } = records.sample.read(effort.pool);
  const result = given ?? ranking.result();
  const paired = records.instances.size > 0;
  const ranked = paired && result ? alignedWith(result, records.ranked()) : records.ranked();
  const spelt = distinctCandidates(problem, sampled, ranked);
  const logged = (candidate: unknown): RankedCandidate | undefined =>
    spelt.get(spellCandidate(candidate));
  const distinct = [...spelt.values()];
  const top = result ? topOf(result, ranked, logged) : [];
  const explanation =
    result && "best" in result ? explainRanking(objectives[0].sign, result, logged, records) : [];

  const rows = distinct
    .map((each) => ({ candidate: each.candidate, costs: costsOf(objectives, each) }))
    .filter(({ costs }) => costs.every(Number.isFinite));
  const models = estimateImportance(problem.space, features, rows, objectives.length, effort);
  const sums = new Map<string, number>();
  for (const [name, share] of models.flatMap(({ shares }) => Object.entries(shares))) {
    sums.set(name, (sums.get(name) ?? 0) + share);
  }
  const importance = toShares(sums);

  const members = result && "front" in result ? result.front : [];
  const costs = members.map((member) => costsOf(objectives, member));
  const finite = costs.filter((each) => each.every(Number.isFinite));
  const volume = finite.length > 0 && !paired ? front?.curve(records.latest, finite) : undefined;
  const advice: string[] = [];
  if (result?.feasible && result.stopReason !== "target") {
    const [best, tried] = [front ? members : top, rows].map((list) =>
      list.map(({ candidate }) => candidate),
    );
    advice.push(...boundAdvice(features, best, tried, importance, front !== undefined));
    // Where means have moved, the steps of the best so far are changes of mind, and no gains.
    const followed =
      "front" in result
        ? evaluations >= result.evaluations && volume !== undefined
        : explanation.length === 0 && result.history.at(-1)?.value === result.value;
    if (followed && result.stopReason !== "exhausted") {
      // A front gains a little for ever by filling its gaps, so its gains are set against its size.
      const scale = (volume?.y.at(-1) ?? 0) / 4;
      const curve = costCurve(objectives[0].sign, result, volume);
      advice.push(...trendAdvice(curve, result.evaluations, scale));
    }
  }

  const details: Details = {
    problem,
    sample: sampled,
    paired,
    distinct,
    whole: Number.isFinite(whole) ? Math.floor(whole) : undefined,
    load: workerLoad(records.starts, records.ends),
    hypervolume: volume && { ...volume, exact: Boolean(front?.exact) },
  };
  const findings = (features.length > 1 ? models : []).map((model, k) =>
    describeImportance(model, front && objectives[k].name),
  );
  const failures = records.failures.read();
  return {
    result,
    importance,
    objectives: models,
    top,
    failures,
    remarks: [
      ...(result ? describeEvidence(result, records.instances.size) : []),
      ...explanation,
      ...describePruned(records),
    ],
    findings,
    advice,
    evaluations,
    details,
  };
}
