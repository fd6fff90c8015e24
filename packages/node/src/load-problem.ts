import { readFileSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { checkOptions, type OptimizeOptions, type Space } from "@pdt-opt/core";
import { defaultAlias, moduleLoader } from "./module-loader.ts";

const EXTENSIONS = [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs"];

/** How `loadProblem` finds what a problem module imports. */
export interface LoadOptions {
  /** Package name → file, for packages that the module may import without installing them. */
  readonly alias?: Readonly<Record<string, string>>;
}

export const LOAD_RULES = {
  alias: ["a record of files", (value: unknown) => typeof value === "object" && value !== null],
} as const;

/** The default export of a TypeScript or JavaScript module. If it throws, that is the `cause`. */
export async function loadModule(path: string, options: LoadOptions = {}): Promise<unknown> {
  checkOptions("loadModule", options, LOAD_RULES);
  const file = resolve(path);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new RangeError(`${path}: no such file`);
  }
  if (!EXTENSIONS.includes(extname(file))) {
    throw new RangeError(`${path}: a module must end in ${EXTENSIONS.join(", ")}`);
  }
  const source = readFileSync(file, "utf8");
  const { jiti, tsconfigFault } = await moduleLoader(file, source, options.alias ?? defaultAlias());
  try {
    // Left to itself, jiti runs JavaScript natively first, and a second time if that throws.
    const settings = { filename: file, async: true, forceTranspile: true };
    const exported = await jiti.evalModule(source, settings);
    return Object(exported).default ?? exported;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const summary = reason.split("\nRequire stack")[0].replace(/\s+/g, " ").trim();
    const unread = tsconfigFault && /cannot find/i.test(summary);
    const aside = unread ? `; its tsconfig.json was not used: ${tsconfigFault}` : "";
    throw new SyntaxError(`${path} could not be loaded: ${summary}${aside}`, { cause });
  }
}

/**
 * Imports a TypeScript or JavaScript module whose default export holds `space`, `objective` and any
 * other option of `optimize`. If the module throws, that is the `cause` of the error.
 */
export async function loadProblem(
  path: string,
  options: LoadOptions = {},
): Promise<OptimizeOptions<Space>> {
  const problem = await loadModule(path, options);
  const { space, objective, evaluator } = Object(problem);
  if (space === undefined || (objective ?? evaluator) === undefined) {
    const missing = space === undefined ? "space" : "objective";
    throw new TypeError(`${path} has no ${missing}; write: export default { space, objective }`);
  }
  return { ...(problem as OptimizeOptions<Space>) };
}
