import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createJiti, type Jiti } from "jiti";
import type { LoadOptions } from "../load-problem.ts";
import { type Alias, defaultAlias } from "../module-loader.ts";
import { isFile } from "./file-digest.ts";

/** Finds too much, in comments for one, rather than too little. */
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(["'`])([^"'`\n]+)\1/g;

/** The files that V8 has compiled. Nothing else lists those that Node imported natively. */
async function compiledFiles(): Promise<string[]> {
  if (!process.features.inspector) return [];
  const session = new (await import("node:inspector")).Session();
  const urls: string[] = [];
  session.connect();
  // Enabling the debugger announces every script so far, before `post` returns.
  session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
  session.post("Debugger.enable");
  session.disconnect();
  return urls.map((url) => (url.startsWith("file:") ? fileURLToPath(url) : url)).filter(isAbsolute);
}

async function loadedFiles(): Promise<Set<string>> {
  const required = Object.keys(createRequire(import.meta.url).cache);
  return new Set([...required, ...(await compiledFiles())]);
}

/** Resolves imports as the loader of modules does. */
function resolverFor(file: string): Jiti {
  try {
    return createJiti(file, { tsconfigPaths: dirname(file) });
  } catch {
    return createJiti(file);
  }
}

/** An import inside the objective has not run yet, so it is found in the text. */
function namedIn(file: string, resolver: Jiti, lent: Alias): string[] {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return [];
  const options = { parentURL: pathToFileURL(file), try: true };
  return [...readFileSync(file, "utf8").matchAll(SPECIFIER)].flatMap(([, , name]) => {
    const url = Object.hasOwn(lent, name) ? undefined : resolver.esmResolve(name, options);
    return url ? fileURLToPath(url) : [];
  });
}

/**
 * Calls `load`, and lists the user's own files that the module at `path` loaded or may load later,
 * without itself. Installed packages and those of `alias` are left out.
 */
export async function traceImports<T>(
  path: string,
  load: () => Promise<T>,
  { alias = defaultAlias() }: LoadOptions = {},
): Promise<{ loaded: T; imports: string[] }> {
  const before = await loadedFiles();
  const loaded = await load();
  const entry = realpathSync(path);
  const ours = [fileURLToPath(import.meta.url), ...Object.values(alias)].map(dirname);
  const files = new Set([entry]);
  const add = (file: string): void => {
    const installed = relative(dirname(entry), file).split(sep).includes("node_modules");
    if (!installed && !ours.includes(dirname(file)) && isFile(file)) files.add(realpathSync(file));
  };
  for (const file of await loadedFiles()) if (!before.has(file)) add(file);
  const resolver = resolverFor(entry);
  for (const file of files) namedIn(file, resolver, alias).forEach(add);
  return { loaded, imports: [...files].slice(1) };
}
