// node rare.mjs SHARED: held-out figures on the mammography table over ten seeds, with and without
// class weights.
import { selectFeatures } from "../../dist/index.js";
import { mammography } from "./tables.mjs";

const [shared] = process.argv.slice(2);
if (!shared) throw new Error("usage: node rare.mjs SHARED");
const options = mammography(shared);

console.log("| Weights | Features | Balanced accuracy | Lowest | With all features | Accuracy |");
for (const classWeight of [undefined, "none"]) {
  const runs = [];
  for (let seed = 1; seed <= 10; seed++) {
    const { features, heldOut } = await selectFeatures({ ...options, classWeight, seed });
    const { balancedAccuracy, balanced, accuracy } = heldOut;
    const shares = [balancedAccuracy, balanced.allFeatures, accuracy];
    runs.push([features.length, ...shares.map(({ value }) => 100 * value)]);
  }
  const mean = (i) => runs.reduce((sum, run) => sum + run[i], 0) / runs.length;
  const figures = [mean(0), mean(1), Math.min(...runs.map((run) => run[1])), mean(2), mean(3)];
  console.log(`| ${classWeight ?? "default"} | ${figures.map((x) => x.toFixed(1)).join(" | ")} |`);
}
