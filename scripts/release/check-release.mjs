// Installs the built packages outside the checkout, in each way that the manual gives, and uses them.
import assert from "node:assert/strict";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { members, readManifest, root } from "../members.mjs";
import { compile, createProject, run, tool } from "./project.mjs";
import { commandsOf, readPage, samplesOf } from "./samples.mjs";

const scratch = mkdtempSync(join(tmpdir(), "pdt-release-"));
const published = members().filter(({ manifest }) => !manifest.private);
/** @type {(id: string) => string} */
const tarball = (id) => join(scratch, `${id}.tgz`);
const [{ code: example }] = samplesOf(readPage(join(root, "README.md")));

const FIRST_RELEASE = "cb54a30";
const SAMPLED_DOCS = ["ask-and-tell.md", "earlier-results.md", "pareto.md"];

const PROBLEM = `import { bits } from "@pdt-opt/core";
export default { space: bits(12), objective: (x: Uint8Array) => x.reduce((a, b) => a + b), target: 0 };`;

/** @type {(folder: string) => void} */
function tryCommand(folder) {
  /** @type {(...args: string[]) => string} */
  const pdt = (...args) => run(folder, join(folder, "node_modules", ".bin", "pdt"), ...args);
  assert.equal(JSON.parse(pdt("optimize", "problem.ts", "--workers", "2", "--json")).value, 0);
  assert.equal(JSON.parse(pdt("solve", "items.txt", "--json")).value, 11);
  pdt("reproduce", "--runs", "2", "--out", "paper");
  assert.ok(existsSync(join(folder, "paper", "report.html")));
}

/** @type {(folder: string, pages: string[]) => void} */
function trySamples(folder, pages) {
  mkdirSync(folder);
  const samples = pages
    .flatMap(samplesOf)
    .map((each, i) => ({ ...each, file: `${i}.${each.language}` }));
  for (const { file, code } of samples) writeFileSync(join(folder, file), code);
  const typed = samples.map(({ file }) => file).filter((file) => file.endsWith(".ts"));
  compile(folder, typed, { node: true });
  for (const { file, runs } of samples) if (runs) run(folder, "node", file.replace(/ts$/, "js"));
}

/** @type {(project: string) => void} */
function followGuide(project) {
  const folder = join(project, "guide");
  mkdirSync(folder);
  const commands = commandsOf(readPage(join(root, "docs", "guide.md")));
  run(folder, "sh", "-ec", `PATH="$PWD/../node_modules/.bin:$PATH"\n${commands}`);
  const { evaluations, failures, history } = JSON.parse(
    readPage(join(folder, "second", "result.json")),
  );
  assert.deepEqual([evaluations, failures, history[0].evaluations], [20, 0, 0]);
  assert.ok(existsSync(join(folder, "first", "report.html")));
}

const COMMAND_FILES = { "problem.ts": PROBLEM, "items.txt": "3 7\n5 3\n6 4\n8 6\n" };

/** @type {Record<string, () => void | Promise<void>>} */
const CHECKS = {
  "each tarball is clean by publint and attw"() {
    for (const { id, folder, library } of published) {
      run(folder, "pnpm", "pack", "--config.ignore-scripts=true", "--out", tarball(id));
      run(scratch, tool("publint"), "--strict", tarball(id));
      if (library) run(scratch, tool("attw"), "--no-definitely-typed", tarball(id));
    }
  },

  "all tarballs give the command, and run the docs' samples"() {
    const tarballs = published.map(({ id }) => tarball(id));
    const folder = createProject(join(scratch, "all"), tarballs, COMMAND_FILES);
    tryCommand(folder);
    const pages = [
      ...[root, ...published.map((member) => member.folder)].map((each) => join(each, "README.md")),
      ...SAMPLED_DOCS.map((name) => join(root, "docs", name)),
    ];
    trySamples(join(folder, "today"), pages.map(readPage));
    for (const { library, manifest } of published) {
      if (library)
        run(folder, "node", "--input-type=commonjs", "-e", `require("${manifest.name}")`);
    }
  },

  "the first release's examples, samples, algorithm and evaluator still work"() {
    const folder = join(scratch, "all", "first");
    /** @type {(path: string) => string} */
    const released = (path) => run(root, "git", "show", `${FIRST_RELEASE}:${path}`);
    const paths = run(root, "git", "ls-tree", "-r", "--name-only", FIRST_RELEASE).split("\n");
    const pages = paths.filter((path) => /^((packages\/\w+|apps\/cli)\/)?README\.md$/.test(path));
    const own = readFileSync(join(root, "scripts/release/fixtures/first-release.ts"), "utf8");
    trySamples(folder, [...pages.map(released), `\`\`\`ts\n${own}\`\`\``]);
    const examples = paths.filter((path) => /^examples\/[^/]+$/.test(path));
    for (const path of examples) writeFileSync(join(folder, basename(path)), released(path));
    const modules = examples.map((path) => basename(path)).filter((name) => name.endsWith(".ts"));
    compile(folder, modules, { node: true });
    const pdt = join(scratch, "all", "node_modules", ".bin", "pdt");
    for (const name of modules) {
      const printed = run(folder, pdt, "optimize", name, "--json", "--max-evaluations", "2000");
      assert.equal(JSON.parse(printed).failures, 0);
    }
  },

  "stats installs alone, for import and require, with types"() {
    const use = "const p: number = wilcoxon([1, 2, 3], [0, 0, 0]).pValue;\nconsole.log(p);";
    const source = `import { wilcoxon } from "@pdt-opt/stats";\n${use}`;
    const folder = createProject(join(scratch, "stats"), [tarball("stats")], {
      "a.mts": source,
      "b.cts": source,
    });
    const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
    assert.deepEqual(Object.keys(packages), ["", "node_modules/@pdt-opt/stats"]);
    compile(folder, ["a.mts", "b.cts"]);
    for (const file of ["a.mjs", "b.cjs"]) assert.equal(run(folder, "node", file), "0.25\n");
  },

  async "encoding and core alone run the README's example, and bundle for a browser"() {
    const types = readFileSync(join(root, "packages/core/test/fixtures/inference.ts"), "utf8");
    const folder = createProject(join(scratch, "core"), [tarball("encoding"), tarball("core")], {
      "main.ts": example,
      "types.ts": types,
    });
    compile(folder, ["main.ts", "types.ts"]);
    const printed = run(folder, "node", "main.js");
    /** @type {string[]} */
    const imports = [];
    await build({
      root: folder,
      configFile: false,
      logLevel: "error",
      plugins: [{ name: "note-imports", enforce: "pre", resolveId: (id) => void imports.push(id) }],
      build: { target: "es2022", lib: { entry: "main.js", formats: ["es"], fileName: "bundle" } },
    });
    assert.deepEqual(
      imports.filter((id) => !/^(\.|\/|@pdt-opt\/|\0)/.test(id)),
      [],
    );
    assert.equal(run(folder, "node", "dist/bundle.js"), printed);
  },

  "the repository installs from git, as the command and the library, and runs the guide"() {
    const files = {
      ...COMMAND_FILES,
      "main.ts": example.replace("@pdt-opt/core", "pdt-optimizer"),
    };
    const folder = createProject(join(scratch, "git"), [`git+${pathToFileURL(root)}`], files);
    tryCommand(folder);
    followGuide(folder);
    compile(folder, ["main.ts"]);
    assert.equal(run(folder, "node", "main.js"), run(join(scratch, "core"), "node", "main.js"));
    for (const path of Object.keys(readManifest(root).exports ?? {})) {
      if (!path.endsWith(".json"))
        run(folder, "node", "-e", `import("pdt-optimizer${path.slice(1)}")`);
    }
  },

  "changeset version works on a copy"() {
    const copy = join(scratch, "copy");
    run(scratch, "git", "clone", "--quiet", root, copy);
    symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
    const pending = () =>
      readdirSync(join(copy, ".changeset")).filter((name) => name.endsWith(".md"));
    const before = pending().length;
    run(copy, tool("changeset"), "version");
    assert.deepEqual(pending(), []);
    assert.equal(/CHANGELOG\.md/.test(run(copy, "git", "status", "--short")), before > 0);
  },
};

try {
  for (const [name, check] of Object.entries(CHECKS)) {
    await check();
    console.log(`ok: ${name}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
