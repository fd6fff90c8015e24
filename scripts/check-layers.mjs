// A package imports only from lower layers, only through entry points, and only what it declares.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { members, readManifest, root } from "./members.mjs";

const LAYERS = [
  ["stats", "encoding", "tables"],
  ["core"],
  ["baselines", "problems", "node", "analysis", "history"],
  ["redis", "benchmarks"],
  ["report"],
  ["cli", "demo"],
];
const NODE_ONLY = ["packages/node", "packages/redis", "packages/history/src/node", "apps/cli"];
const NO_DEPENDENCIES = ["stats", "encoding"];

/** No shipped file in the first folder, bar those in the second, may import from the second, even by way of others. */
const KEPT_APART = [
  ["packages/core/src/auto", "packages/core/src/run"],
  ["packages/history/src", "packages/history/src/node"],
];

const all = members();
/** @type {(id: string) => number} */
const layerOf = (id) => LAYERS.findIndex((layer) => layer.includes(id));
/** @type {(file: string, folder: string) => boolean} */
const isIn = (file, folder) => file.startsWith(join(root, folder) + sep);
/** @type {(file: string) => boolean} */
const isShipped = (file) => !/\.test\.tsx?$|[/\\]fixtures[/\\]/.test(file);

/**
 * @param {(typeof all)[number]} member
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined} why `file` may not import `specifier`
 */
function faultOf({ id, folder, manifest }, file, specifier) {
  const shipped = isShipped(file);
  if (specifier.startsWith(".")) {
    return resolve(dirname(file), specifier).startsWith(folder + sep) ? undefined : "is outside it";
  }
  if (isBuiltin(specifier)) {
    const needsNode = NODE_ONLY.some((each) => isIn(file, each));
    return shipped && !needsNode ? "is not there in a browser" : undefined;
  }
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (shipped && !manifest.dependencies?.[name]) return "is not among its dependencies";
  const target = all.find((member) => member.manifest.name === name);
  if (!target) return undefined;
  if (layerOf(target.id) >= layerOf(id)) return "is not in a lower layer";
  return target.manifest.exports?.[`.${specifier.slice(name.length)}`]
    ? undefined
    : "is no entry point";
}

/** @type {Map<string, string[]>} the files that each file imports by a relative path */
const imports = new Map();

/**
 * @param {string} file
 * @param {string} folder
 * @returns {string[] | undefined} the shortest chain of imports from `file` into `folder`
 */
function chainInto(file, folder) {
  const chains = new Map([[file, [file]]]);
  for (const [last, chain] of chains) {
    if (isIn(last, folder)) return chain;
    for (const next of imports.get(last) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

/** @type {string[]} */
const faults = [];
for (const member of all) {
  const { id, folder, manifest } = member;
  if (layerOf(id) < 0) faults.push(`${id} has no layer in scripts/check-layers.mjs`);
  for (const name of Object.keys(manifest.dependencies ?? {})) {
    const target = all.find((other) => other.manifest.name === name);
    if (NO_DEPENDENCIES.includes(id) || (target && layerOf(target.id) >= layerOf(id))) {
      faults.push(`${id} may not depend on ${name}`);
    }
    const range = manifest.dependencies?.[name];
    if (!target && !manifest.private && readManifest(root).dependencies?.[name] !== range) {
      faults.push(`the root package bundles ${id}, so it too must depend on ${name}@${range}`);
    }
  }
  for (const name of readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })) {
    if (!/\.tsx?$/.test(name)) continue;
    const file = join(folder, "src", name);
    imports.set(file, []);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      if (fileName.startsWith(".")) imports.get(file)?.push(resolve(dirname(file), fileName));
      const fault = faultOf(member, file, fileName);
      if (fault) faults.push(`${relative(root, file)} imports ${fileName}, which ${fault}`);
    }
  }
}
for (const [from, into] of KEPT_APART) {
  for (const file of imports.keys()) {
    const chain = isShipped(file) && isIn(file, from) && !isIn(file, into) && chainInto(file, into);
    if (!chain) continue;
    const names = chain.map((each) => relative(root, each));
    faults.push(`${from} may not import from ${into}: ${names.join(" → ")}`);
  }
}
console.log(faults.join("\n") || `The layers of ${all.length} packages hold.`);
process.exitCode = faults.length > 0 ? 1 : 0;
