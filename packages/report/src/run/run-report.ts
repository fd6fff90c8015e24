import type { RunAnalysis } from "@pdt-opt/analysis";
import { describeEvidence, type FrontResult, type SingleResult } from "@pdt-opt/analysis/internal";
import { checkOptions, type RankedResult, type StopReason } from "@pdt-opt/core";
import { counted, formatRounded, listed } from "../format-figure.ts";
import type { Report, Section } from "../report.ts";
import { type AnalysedRun, analysedRun } from "./analysed-run.ts";
import { candidateSection } from "./best-candidate.ts";
import { BEST_DIGITS } from "./cells.ts";
import { candidatesBlock, convergenceBlock, timelineBlock } from "./convergence.ts";
import { dependenceSection } from "./dependence-section.ts";
import { describeExtent, frontSection, hypervolumeSection } from "./front-sections.ts";
import { importanceSection } from "./importance-section.ts";
import { failuresSection, workersSection } from "./operation-sections.ts";
import { topSection } from "./top-section.ts";

const ESTIMATE_DIGITS = 5;

const ENDINGS: Record<StopReason, string> = {
  maxEvaluations: "The run used its budget of evaluations.",
  maxIterations: "The run used its budget of iterations.",
  maxSeconds: "The run stopped when its time was up.",
  target: "The run stopped on reaching its target.",
  patience: "The run stopped because it was no longer improving.",
  signal: "The run was interrupted.",
  exhausted: "The run stopped because no new candidate was left to try.",
};

function describeEnding({ stopReason }: RankedResult): string {
  return stopReason ? ENDINGS[stopReason] : "This is the result so far.";
}

function describeViolation({ violation }: RankedResult): string {
  return `No candidate met the constraints. The nearest exceeds them by ${formatRounded(violation)}`;
}

/** A candidate that is judged by a mean may take the lead long after it was first evaluated. */
function describeOrigin({ history, repeats }: SingleResult, first: number | undefined): string {
  const at = history.at(-1)?.evaluations;
  if (!at) return "is an earlier result";
  const late = repeats !== undefined || (first ?? at) < at;
  return `${late ? "has led since" : "came at"} evaluation ${at.toLocaleString("en-US")}`;
}

function describeValue({ value, interval, repeats = 1 }: SingleResult): string {
  const own = formatRounded(value, interval ? ESTIMATE_DIGITS : BEST_DIGITS);
  const [low, high] = interval?.map((end) => formatRounded(end, ESTIMATE_DIGITS)) ?? [];
  if (low !== high) return `${own}, with a 95% interval of ${low} to ${high}`;
  return repeats > 1 ? `${own}, the mean of ${counted(repeats, "evaluation")}` : own;
}

function concludeSingle(result: SingleResult, analysis: RunAnalysis | undefined): string[] {
  const { feasible, repeats } = result;
  const value = describeValue(result);
  const subject =
    repeats || analysis?.top.some((each) => each.repeats)
      ? "The best candidate's value"
      : "The best value found";
  return [
    feasible
      ? `${subject} is ${value}.`
      : `${describeViolation(result)}, and has the value ${value}.`,
    `It ${describeOrigin(result, analysis?.top[0]?.number)}. ${describeEnding(result)}`,
  ];
}

function concludeFront(result: FrontResult): string[] {
  const { length } = result.front;
  if (length === 0) {
    const why = result.feasible
      ? "There is no front, since every feasible candidate has an infinitely bad value"
      : describeViolation(result);
    return [`${why}.`, describeEnding(result)];
  }
  const names = listed(Object.keys(result.directions));
  const thinned = result.thinned ? " It was thinned evenly from a larger one." : "";
  return [
    length === 1
      ? `One candidate is the best in ${names} at once.`
      : `The front has ${counted(length, "candidate")}, which trade off ${names}.${thinned}`,
    `${length === 1 ? "Its" : "Along it,"} ${listed(describeExtent(result))}. ${describeEnding(result)}`,
  ];
}

function singleSections(result: SingleResult, run: AnalysedRun | undefined): Section[] {
  const { short, ...best } = candidateSection("Best candidate", result.best, result.metrics);
  // The leaders' means are over different instances, so a curve of them would show nothing.
  if (!run && result.evidence?.instances) return [best];
  if (!run) return [{ title: "Convergence", blocks: [convergenceBlock(result)] }, best];
  const others = [
    ...importanceSection(run),
    ...dependenceSection(run),
    ...topSection(run),
    {
      title: "Convergence",
      blocks: [run.paired ? candidatesBlock(result, run) : timelineBlock(result, run)],
    },
  ];
  return short ? [best, ...others] : [...others, best];
}

function frontSections(result: FrontResult, run: AnalysedRun | undefined): Section[] {
  const { nearest } = result;
  const { short, ...first } = nearest
    ? candidateSection("Nearest candidate", nearest.candidate, nearest.metrics)
    : { ...frontSection(result, run), short: true };
  if (!run) return [first];
  const others = [...hypervolumeSection(run), ...importanceSection(run), ...dependenceSection(run)];
  return short ? [first, ...others] : [...others, first];
}

function warningsOf(result: RankedResult, run: AnalysedRun | undefined): string[] {
  const { failures, firstFailure, evaluations } = result;
  const held = run?.analysis.evaluations ?? evaluations;
  const warnings = [
    failures > 0 && `${counted(failures, "evaluation")} failed; the first: ${firstFailure}`,
    held < evaluations &&
      `Only ${held.toLocaleString("en-US")} of the ${counted(evaluations, "evaluation")} were at hand, since a checkpoint keeps only the first of a cheap run's. What was found is from all of them, and the rest of this page from those few. The evaluations.csv of --out holds them all.`,
  ];
  return warnings.filter((warning) => warning !== false);
}

function samplingSection({ sample, whole, analysis, paired }: AnalysedRun): Section[] {
  if (whole === undefined || paired) return [];
  const [size, first] = [sample.length, whole].map((count) => count.toLocaleString("en-US"));
  const text = `The model and the points drawn come from a sample of ${size} of the ${counted(analysis.evaluations, "evaluation")}: all of the first ${first}, and after those the nth with a chance of ${first} in n. The best candidates, the curves and the failures come from them all.`;
  return [{ title: "How the evaluations were sampled", blocks: [text] }];
}

/**
 * What one run found. With the `analysis` of a `RunLog`, also what its evaluations show. Add sections
 * of your own to the result.
 */
export function runReport(
  result: RankedResult,
  options: { readonly title?: string; readonly analysis?: RunAnalysis } = {},
): Report {
  checkOptions("runReport", options, {
    title: ["text", (title) => typeof title === "string"],
    analysis: ["what a RunLog's analyze gives", (analysis) => "details" in Object(analysis)],
  });
  const { title = "Optimisation run", analysis } = options;
  const { evaluations, failures, seed } = result;
  const run = analysis && analysedRun(analysis);
  const isFront = "front" in result;
  return {
    title,
    subtitle: counted(evaluations, "evaluation") + (seed === undefined ? "" : `, seed ${seed}`),
    conclusion: [
      ...(isFront ? concludeFront(result) : concludeSingle(result, analysis)),
      ...(analysis?.remarks ?? describeEvidence(result)),
      ...(analysis?.findings ?? []),
      ...(analysis?.advice ?? []),
    ],
    warnings: warningsOf(result, run),
    sections: [
      ...(isFront ? frontSections(result, run) : singleSections(result, run)),
      ...(run
        ? [workersSection(run), failuresSection(run, failures), samplingSection(run)].flat()
        : []),
    ],
  };
}
