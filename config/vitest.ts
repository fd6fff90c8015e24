import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = new URL("..", import.meta.url);
const paths: Record<string, [string]> = JSON.parse(
  readFileSync(new URL("tsconfig.base.json", root), "utf8"),
).compilerOptions.paths;

const sourceOf = (path: string): string => fileURLToPath(new URL(path, root));

/**
 * Resolves workspace packages to their sources, so that one is tested with no other built. Under
 * `npm test` the others have just been built, and their builds load many times faster.
 */
const workspaceAliases = Object.entries(paths)
  .map(([name, [source]]) => ({ find: new RegExp(`^${name}$`), replacement: sourceOf(source) }))
  .filter(
    ({ replacement }) => !process.env.PDT_TEST_BUILDS || replacement.startsWith(process.cwd()),
  );

export default defineConfig({
  resolve: { alias: workspaceAliases },
  test: {
    include: ["{src,test}/**/*.test.ts"],
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    // A package's files share a process, so that its sources are loaded and optimised once.
    isolate: false,
    // No test measures time: the limit only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

/** For tests that wait for processes and timers. On two cores vitest would run one file at a time. */
export const WAITING_WORKERS = Math.max(3, availableParallelism() - 1);
