import { fileURLToPath } from "node:url";
import type { OptimizeOptions, Space } from "@pdt-opt/core";
import { loadModule, loadProblem } from "@pdt-opt/node";
import { divertStandardOutput } from "./output.ts";

/** Defined where the workspace is bundled as one package. */
declare const LIBRARY_SCOPE: string | undefined;

const LIBRARIES = [
  "analysis",
  "baselines",
  "benchmarks",
  "core",
  "core/conformance",
  "encoding",
  "history",
  "history/node",
  "node",
  "problems",
  "redis",
  "report",
  "report/analysis",
  "stats",
  "tables",
];

/** Where this command's own libraries are, so that a problem module need install none of them. */
export function libraryAliases(): Record<string, string> {
  const scope = typeof LIBRARY_SCOPE === "string" ? LIBRARY_SCOPE : "@pdt-opt";
  const aliases: Record<string, string> = {};
  for (const name of LIBRARIES) {
    const file = fileURLToPath(import.meta.resolve(`${scope}/${name}`));
    aliases[`@pdt-opt/${name}`] = file;
    aliases[`pdt-optimizer/${name}`] = file;
  }
  return { ...aliases, "pdt-optimizer": aliases["@pdt-opt/core"] };
}

export function loadProblemModule(path: string): Promise<OptimizeOptions<Space>> {
  divertStandardOutput();
  return loadProblem(path, { alias: libraryAliases() });
}

/** The default export of a module that need not be a whole problem. */
export function loadUserModule(path: string): Promise<unknown> {
  divertStandardOutput();
  return loadModule(path, { alias: libraryAliases() });
}
