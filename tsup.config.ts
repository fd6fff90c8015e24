// The whole workspace as one package, pdt-optimizer, for `npm install git+…`.
import { defineConfig } from "tsup";
import base from "./tsconfig.base.json";

const libraries = Object.fromEntries(
  Object.entries(base.compilerOptions.paths)
    .filter(([name]) => !name.endsWith("/internal"))
    .map(([name, [source]]) => [name.replace("@pdt-opt/", "").replace("/", "-"), source]),
);

export default defineConfig({
  entry: {
    ...libraries,
    cli: "apps/cli/src/cli.ts",
    "experiment-worker": "apps/cli/src/experiment/worker.ts",
    "pdt-thread": "packages/node/src/threads/pdt-thread.ts",
  },
  dts: { entry: libraries },
  // Where the command and the loader find the libraries that they lend to problem modules.
  define: { LIBRARY_SCOPE: '"pdt-optimizer"' },
  format: "esm",
  target: "es2022",
  clean: true,
  silent: true,
});
