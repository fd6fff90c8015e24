import type { RankedResult } from "@pdt-opt/core";
import type { FrontResult, SingleResult } from "./objectives.ts";
import { counted, formatRounded } from "./wording.ts";

function coverage(run: number, total: number): string {
  if (run >= total) return total === 1 ? "the one instance" : `all ${counted(total, "instance")}`;
  return `only ${formatRounded(run)} of the ${counted(total, "instance")}`;
}

function describeValue(result: SingleResult, total: number): string[] {
  const { interval, repeats = 1, evidence, stopReason, seed } = result;
  if (!evidence) return [];
  const { confirmed, instances } = evidence;
  const some = counted(repeats, "evaluation");
  const ran = instances === undefined ? [] : [`The best has run on ${coverage(instances, total)}.`];
  if (confirmed) {
    const what = instances === undefined ? "the best's mean" : "its mean over all the instances";
    return [...ran, `The value estimates ${what}, from ${some} made after it was chosen.`];
  }
  if (interval) {
    return [
      `The value is the best's mean over ${coverage(total, total)}, each taken to score the same every time. If one may not, use noisy: true (--noisy).`,
    ];
  }
  // A table may repeat a candidate whose score is exact.
  if (seed === undefined && instances === undefined) return [];
  const few = `${repeats < 5 ? "only " : ""}${some}`;
  const later =
    stopReason === undefined && seed !== undefined
      ? " A run measures its best again as its budget ends."
      : "";
  return [
    ...ran,
    `The value rests on ${few}, which also chose the best, so it may flatter it and has no interval.${later}`,
  ];
}

function describeBest(result: SingleResult, total: number): string[] {
  const { evaluations = 0, failures = 0, spikes = 0, drift = false } = result.evidence ?? {};
  const sentences = [
    spikes > 0 &&
      `${spikes === 1 ? "One score of the best lay far from its others, and is left out as a spike" : `${formatRounded(spikes)} scores of the best lay far from its others, and are left out as spikes`}.`,
    drift &&
      "The best's scores moved over time by more than chance, as when a machine's load changes, so the interval is wider.",
    failures > 0 &&
      `${formatRounded(failures)} of the best's ${counted(evaluations, "evaluation")} failed. The value is of those that finished.`,
  ];
  return [...describeValue(result, total), ...sentences.filter((each) => each !== false)];
}

function describeFront({ front, instancesRun, seed }: FrontResult, total: number): string[] {
  if (front.length === 0) return [];
  if (instancesRun !== undefined) {
    return [`The members' values are means over ${coverage(instancesRun, total)}.`];
  }
  return seed !== undefined && front.some(({ repeats }) => repeats)
    ? [
        "The members' values are means of the evaluations that also chose them, so they may flatter them.",
      ]
    : [];
}

/** What the value of `result` estimates, and what it rests on. A table shows only the instances that it has `seen`. */
export function describeEvidence(result: RankedResult, seen = 0): string[] {
  const total = result.instanceCount ?? seen;
  return "front" in result ? describeFront(result, total) : describeBest(result, total);
}
