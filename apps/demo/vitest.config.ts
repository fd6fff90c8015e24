import { mergeConfig } from "vitest/config";
import shared from "../../config/vitest.ts";
import { findChromium } from "./test/find-chromium.ts";

const missing = findChromium() === undefined;
if (missing) {
  const cause = "no chromium is on PATH, and CHROMIUM_PATH is not set";
  if (process.env.CI) throw new Error(`The demo's browser tests must run in CI, but ${cause}.`);
  console.warn(`Left out the demo's browser tests (test/browser): ${cause}.`);
}

export default mergeConfig(shared, {
  test: {
    exclude: missing ? ["test/browser/**"] : [],
    // Importing test/browser/site.ts registers its hooks, so each file must load it anew.
    isolate: true,
    // One browser at a time.
    fileParallelism: false,
    expect: { poll: { timeout: 60_000 } },
  },
});
