import type { Options } from "tsup";

/** The build of every library: ESM, CJS and declarations for both. */
export function library(overrides: Options = {}): Options {
  return {
    entry: { index: "src/index.ts" },
    format: ["esm", "cjs"],
    target: "es2022",
    dts: true,
    clean: true,
    ...overrides,
    // Declarations are most of a build's time, and neither tests nor the command need them.
    ...(process.env.PDT_SKIP_DECLARATIONS && { dts: false }),
  };
}
