// auto beside P3 and GOMEA on bit problems with hidden structure: node linkage.mjs SHARED_FOLDER
import { readFileSync } from "node:fs";
import { optimizeSync } from "@pdt-opt/core";
import { readLinkageProblem } from "./linkage-problems.mjs";

const [shared] = process.argv.slice(2);
if (!shared) throw new Error("give the folder that holds linkage/peers.csv and linkage/instances");

const INSTANCES = 11;
const CAP = 1_000_000;

const peers = readFileSync(`${shared}/linkage/peers.csv`, "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","))
  .map(([kind, bits, name, , solved, median]) => ({
    problem: `${kind}-${bits}`,
    name,
    solved: Number(solved),
    median: median.startsWith(">") ? Number.POSITIVE_INFINITY : Number(median),
  }));

/** @type {(problem: string) => { solved: number, median: number }} */
function measure(problem) {
  const counts = Array.from({ length: INSTANCES }, (_, seed) => {
    const options = readLinkageProblem(`${shared}/linkage/instances/${problem}-${seed}.txt`);
    const { stopReason, evaluations } = optimizeSync({ ...options, seed, maxEvaluations: CAP });
    return stopReason === "target" ? evaluations : Number.POSITIVE_INFINITY;
  }).sort((a, b) => a - b || 0);
  return { solved: counts.filter(Number.isFinite).length, median: counts[INSTANCES >> 1] };
}

/** @type {(result: { solved: number, median: number }) => string} */
const cell = ({ solved, median }) =>
  `${median > CAP ? "–" : median.toLocaleString("en")}${solved < INSTANCES ? ` (${solved})` : ""}`;

console.log("| Problem | auto | P3 | GOMEA | auto ÷ P3 |");
const ratios = [];
let [solved, runs] = [0, 0];
for (const p3 of peers.filter(({ name }) => name === "P3")) {
  const { problem } = p3;
  const gomea = peers.find((peer) => peer.problem === problem && peer.name === "GOMEA");
  const ours = measure(problem);
  const ratio = p3.median > CAP ? undefined : ours.median / p3.median;
  // In `trap` the optimum is the complement of the false one, which flatters one large flip.
  if (ratio && !problem.startsWith("trap-")) ratios.push(ratio);
  solved += ours.solved;
  runs += INSTANCES;
  console.log(
    `| ${problem} | ${[ours, p3, gomea].map(cell).join(" | ")} | ${ratio?.toFixed(2) ?? ""} |`,
  );
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(
  `Solved ${solved} of ${runs}. Geometric mean of the ratios without trap: ${mean.toFixed(2)}`,
);
