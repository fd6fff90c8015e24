// The root's npm scripts. Further arguments go to the last step: `npm test -- --filter=@pdt-opt/core`.
import { install, pnpm, skipDeclarations } from "./set-up.mjs";

const BUILD = ["exec", "turbo", "run", "build"];

/** @type {Record<string, string[][]>} */
const TASKS = {
  build: [BUILD],
  // More at once than two cores can run, since the tests of processes and Redis mostly wait.
  test: [["exec", "turbo", "run", "test", "--concurrency=3", "--continue", "--log-order=grouped"]],
  check: [
    ["exec", "biome", "ci", "--error-on-warnings"],
    ["exec", "node", "scripts/check-layers.mjs"],
    ["exec", "tsc"],
    ["exec", "turbo", "run", "typecheck", "--concurrency=2", "--output-logs=errors-only"],
  ],
  api: [BUILD, ["exec", "node", "scripts/api-report.mjs", "--write"]],
  release: [
    BUILD,
    ["exec", "node", "scripts/api-report.mjs"],
    ["exec", "node", "scripts/release/check-release.mjs"],
  ],
  demo: [
    ["exec", "turbo", "run", "build", "--filter=@pdt-opt/demo..."],
    ["--filter=@pdt-opt/demo", "exec", "vite", "preview"],
  ],
  pack: [
    BUILD,
    [
      "pack",
      "--filter=./packages/*",
      "--filter=./apps/cli",
      "--config.ignore-scripts=true",
      "--pack-destination=tarballs",
    ],
  ],
  pnpm: [[]],
};

const [task, ...rest] = process.argv.slice(2);
install();
if (task === "test") {
  skipDeclarations();
  process.env.PDT_TEST_BUILDS = "1";
}
for (const step of TASKS[task]) pnpm(step === TASKS[task].at(-1) ? [...step, ...rest] : step);
