import { readFileSync } from "node:fs";
import { join } from "node:path";
import { problemOf, readInstances } from "../dist/index.js";

/** Public files of many formats, each with its best-known value and the most gap that is expected. */
export const HARD_FILES = [
  { file: "ks_82_0", known: 104723596, gap: 0.001 },
  { file: "n_400_c_100000000_g_14_f_0.2_eps_0.1_s_200.in", known: 100004202, gap: 0.001 },
  { file: "mknapcb9.txt", known: 116056, gap: 0.01 },
  { file: "G35.txt", known: 7687, gap: 0.01 },
  { file: "G55.txt", known: 10299, gap: 0.01 },
  { file: "sampleQUBO.txt", known: 6, gap: 0, direction: "maximize" },
  { file: "bqp100-1.sparse", known: -7970, gap: 0, direction: "minimize" },
  { file: "data.27", known: 18, gap: 0 },
  { file: "scpcyc09.txt", known: 772, gap: 0.04 },
  { file: "rail507.txt", known: 174, gap: 0.012 },
  { file: "large_industrial.wcnf", known: 68974, gap: 0.01 },
  { file: "large_weights.wcnf", known: 90912, gap: 0.05 },
];

/** The first instance of one of `HARD_FILES`, which is in `folder`. */
export function openHardFile(folder, { file, direction }) {
  const { format, instances } = readInstances(readFileSync(join(folder, file)), { direction });
  return { format, problem: problemOf(instances[0]) };
}

/** How far `value` falls short of `known`, as a share of it. */
export function gapOf({ direction }, value, known) {
  return (direction === "maximize" ? known - value : value - known) / Math.abs(known);
}
