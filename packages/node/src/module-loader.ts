import { createRequire } from "node:module";
import { dirname } from "node:path";
import { createJiti, type Jiti } from "jiti";

/** Defined where the workspace is bundled as one package. */
declare const LIBRARY_SCOPE: string | undefined;

const CORE = "@pdt-opt/core";

export type Alias = Readonly<Record<string, string>>;

export function defaultAlias(): Alias {
  const scope = typeof LIBRARY_SCOPE === "string" ? LIBRARY_SCOPE : "@pdt-opt";
  return { [CORE]: createRequire(import.meta.url).resolve(`${scope}/core`) };
}

/** What loads a module, and why it goes without tsconfig's `paths`, if it does. */
export interface ModuleLoader {
  readonly jiti: Jiti;
  readonly tsconfigFault?: string;
}

/** A loader for the module `file`, whose text is `source`, with the `paths` of its tsconfig.json. */
export async function moduleLoader(
  file: string,
  source: string,
  alias: Alias,
): Promise<ModuleLoader> {
  const plain = createJiti(file, { alias: { ...alias } });
  const virtualModules: Record<string, unknown> = {};
  let jiti: Jiti;
  try {
    jiti = createJiti(file, { alias: { ...alias }, tsconfigPaths: dirname(file), virtualModules });
  } catch (error) {
    return { jiti: plain, tsconfigFault: (error as Error).message };
  }
  // jiti puts `paths` before `alias`, but `paths` may map a lent library to its types alone.
  for (const name of Object.keys(alias)) {
    if (name !== CORE && !source.includes(name)) continue;
    const [mapped, lent] = [jiti, plain].map((each) => each.esmResolve(name, { try: true }));
    if (mapped !== lent) virtualModules[name] = await plain.import(name);
  }
  return { jiti };
}
