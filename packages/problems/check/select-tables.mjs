// node select-tables.mjs SHARED: selectFeatures reads each table of SHARED/data/features as its
// FORMATS.md describes it, and beats always guessing the commonest class; and it finds the rare
// class of SHARED/data/real/mammography.csv.
import assert from "node:assert/strict";
import { mammography, optionsFor } from "../bench/select/tables.mjs";
import { selectFeatures } from "../dist/index.js";

const [shared] = process.argv.slice(2);
if (!shared) throw new Error("usage: node select-tables.mjs SHARED");

const EXPECTED = {
  wine: { rows: 178, classes: 3, features: 13, says: [/No header/] },
  wdbc: { rows: 569, classes: 2, features: 31, says: [/column 1 looks like an identifier/] },
  sonar: { rows: 208, classes: 2, features: 60, says: [] },
  zoo: { rows: 101, classes: 7, features: 16, says: [/column 1 .*identifier/, /"5" \(4 rows\)/] },
  "zoo-header": { target: "type", rows: 101, classes: 7, features: 16, says: [/categories/] },
  "house-votes-84": { rows: 435, classes: 2, features: 16, says: [/Missing.*392 cells/] },
  arrhythmia: { rows: 452, classes: 13, features: 262, says: [/Constant.* 17 /, /in 5 columns/] },
};

for (const [name, { target, says, ...sizes }] of Object.entries(EXPECTED)) {
  const options = { target, ...optionsFor(shared, name), ignore: [] };
  const result = await selectFeatures({ ...options, seed: 1, maxEvaluations: 500 });
  const { accuracy, chance, rows } = result.heldOut;
  const found = {
    rows: result.searchRows + rows.length,
    classes: result.target.classes.length,
    features: result.candidates.length,
  };
  assert.deepEqual(found, sizes, name);
  for (const pattern of says)
    assert.match([...result.notes, ...result.warnings].join("\n"), pattern);
  assert.ok(accuracy.value > chance, `${name}: ${accuracy.value} is no better than ${chance}`);
  console.log(`${name}: ${result.features.length} features, accuracy ${accuracy.value.toFixed(3)}`);
}

const rare = mammography(shared);
const SEEDS = [1, 2, 3, 4, 5];
let balanced = 0;
for (const seed of SEEDS) {
  const { heldOut } = await selectFeatures({ ...rare, seed });
  balanced += heldOut.balancedAccuracy.value / SEEDS.length;
}
assert.ok(balanced >= 0.85, `mammography: a balanced accuracy of ${balanced}`);
console.log(`mammography: balanced accuracy ${balanced.toFixed(3)}`);
