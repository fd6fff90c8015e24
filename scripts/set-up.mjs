import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { members, readManifest, root } from "./members.mjs";

/**
 * Runs the pinned pnpm, which need not be installed, and exits if it fails. With `doing`, it says
 * that one line on standard error and shows pnpm's own output only on failure.
 * @param {string[]} args
 * @param {string} [doing]
 * @returns {void}
 */
export function pnpm(args, doing) {
  if (doing) console.error(doing);
  const { status, stdout, stderr, error } = spawnSync(
    "npx",
    ["--yes", readManifest(root).packageManager, ...args],
    {
      cwd: root,
      stdio: doing ? "pipe" : "inherit",
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      // On Windows npx is a batch file.
      shell: process.platform === "win32",
      // `npm start --silent` would otherwise hide why a step failed.
      env: { ...process.env, npm_config_loglevel: "warn", TURBO_TELEMETRY_DISABLED: "1" },
    },
  );
  if (status === 0) return;
  console.error(`${stdout ?? ""}${stderr ?? ""}${error ?? ""}\npnpm ${args.join(" ")} failed`);
  process.exit(status ?? 1);
}

/**
 * Does `work` unless it was last done for the same `inputs`.
 * @param {string} name
 * @param {() => string} inputs
 * @param {() => void} work
 * @returns {void}
 */
function once(name, inputs, work) {
  const stamp = join(root, "node_modules", `.pdt-${name}`);
  const digest = () => createHash("sha256").update(inputs()).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest()) return;
  work();
  writeFileSync(stamp, digest());
}

/** @returns {void} */
export function install() {
  const args = ["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"];
  once(
    "installed",
    () => root + readFileSync(join(root, "pnpm-lock.yaml"), "utf8"),
    () => pnpm(args, "Installing dependencies…"),
  );
}

/**
 * @param {string} path
 * @returns {string} changes whenever a file at or below `path` does
 */
function fingerprint(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `${path} ${stats?.mtimeMs}\n`;
  return readdirSync(path)
    .map((name) => fingerprint(join(path, name)))
    .join("");
}

/**
 * Has the builds that this process starts leave out declarations. See config/tsup.ts.
 * @returns {void}
 */
export function skipDeclarations() {
  process.env.PDT_SKIP_DECLARATIONS = "1";
}

/** @returns {void} */
export function buildCommand() {
  const parts = ["src", "dist", "package.json", "tsup.config.ts"];
  const paths = members().flatMap(({ folder }) => parts.map((part) => join(folder, part)));
  const args = ["exec", "turbo", "run", "build", "--filter=@pdt-opt/cli..."];
  // A build that has declarations keeps them.
  if (!members().some(({ folder }) => existsSync(join(folder, "dist/index.d.ts"))))
    skipDeclarations();
  once(
    "built",
    () => [...paths, join(root, "config")].map(fingerprint).join(""),
    () => pnpm(args, "Building the packages…"),
  );
}
