import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scratchFile } from "../../test/scratch.ts";
import { commandFiles } from "./command-files.ts";
import { fingerprint } from "./fingerprint.ts";

const BINARY = "\x7fELF\0";

function folderWith(files: Record<string, string>): string {
  const folder = dirname(scratchFile("any"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

function enter(files: Record<string, string>): void {
  const before = process.cwd();
  process.chdir(folderWith(files));
  onTestFinished(() => process.chdir(before));
  for (const [name, text] of Object.entries(files)) if (text === BINARY) chmodSync(name, 0o755);
}

describe("the fingerprint of a module", () => {
  function nameOf(source: string): string {
    const path = join(folderWith({ "p.ts": source }), "p.ts");
    return fingerprint({ module: { path, imports: [] } }).name;
  }
  const changes = (source: string): boolean =>
    nameOf(source.replace("#", "100")) !== nameOf(source.replace("#", "900"));

  it.each([
    "export default { objective: (n) => train(n, { maxIterations: # }) }",
    "export default make({ maxEvaluations: # })",
    "const most = #; export default { maxIterations: most, objective: (n) => train(n, most) }",
    "const p = { patience: #, objective: (n) => train(n, p) }; export default p",
    "const o = { patience: # }; export default { ...o, objective: (n) => train(n, o) }",
    "export default { patience: #, get objective() { return make(this); } }",
    "export default { objective: () => run('maxSeconds: #,') }",
    "export const patience = #; export const objective = (n) => train(n, patience)",
    "const { p } = { p: { objective }, seed: # }; export default p",
  ])("notices an edit in %s", (source) => expect(changes(source)).toBe(true));

  it.each([
    "export default { objective, maxEvaluations: # }",
    "export default { 'maxSeconds': # * 60, objective } satisfies Problem",
    "const p: Problem = { objective, initial: [{ n: # }] }; export default p",
    "const maxEvaluations = #; export default { objective, maxEvaluations }",
    "const stop = { patience: # }; export default { ...stop, objective }",
    "module.exports = { objective, maxEvaluations: # }",
    "export const maxEvaluations = #; export const objective = f",
  ])("overlooks the setting in %s", (source) => expect(changes(source)).toBe(false));

  it("overlooks a budget that is added, and line ends, but not spaces or commas in a string", () => {
    const name = nameOf('// é😀\nexport default { space, objective: () => run("a, b") };');
    const budgeted = `// é😀\r\nexport default {\r\n  maxSeconds: 5,\r\n  space,\r\n  objective: () => run("a, b"),\r\n  patience: 9,\r\n};`;
    expect(nameOf(budgeted)).toBe(name);
    for (const text of ["a b", "a,  b"])
      expect(nameOf(budgeted.replace("a, b", text))).not.toBe(name);
  });
});

it("gives the names that released checkpoints hold", () => {
  enter({
    "p.mjs": "export default { space: { type: 'bool' }, objective: Number };\n",
    "s.sh": "echo 1\n",
  });
  expect(fingerprint({ module: { path: "p.mjs", imports: [] } }).name).toBe("7d853b60f7d5d44a");
  expect(fingerprint({ command: ["sh", "s.sh"] }).name).toBe("3a6b4f6fbf1fa670");
});

describe("the code of a command", () => {
  const FILES = {
    ...{ score: BINARY, built: BINARY, "s.sh": "", plain: "", "m.py": "", "a.c": "" },
    ...{ "s.jar": "", tool: "#!/bin/sh\n", Makefile: "", "log.txt": "", "data.csv": "" },
  };

  it.each([
    ["./score data.csv log.txt", "score"],
    ["env A=1 timeout 60 ./score", "score"],
    ["env sh s.sh log.txt", "s.sh"],
    ["bash -o pipefail plain log.txt", "plain"],
    ["sh s.sh ./score tool --helper=m.py", "m.py s.sh score tool"],
    ["python3 -u -m m", "m.py"],
    ["python3 -c print(1) log.txt", ""],
    ["awk -f plain data.csv", "plain"],
    ["java -jar s.jar", "s.jar"],
    ["gcc a.c -o built", "a.c"],
    [["sh", "-c", './score "$1" | python3 m.py >>log.txt', "sh", "plain"], "m.py score"],
    [["sh", "-c", "make && ./built"], "Makefile"],
  ])("%s is %s", (command, expected) => {
    enter(FILES);
    const files = commandFiles(typeof command === "string" ? command.split(" ") : command);
    expect(
      files
        .map((file) => basename(file))
        .sort()
        .join(" "),
    ).toBe(expected);
  });

  it("holds a program of the user's own on the PATH", () => {
    enter(FILES);
    vi.stubEnv("PATH", process.cwd());
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(commandFiles(["built"])).toEqual([join(process.cwd(), "built")]);
  });

  it("changes with a binary, a pattern and the files that the user names, and not with a folder", () => {
    enter(FILES);
    mkdirSync("lib/__pycache__", { recursive: true });
    const parts = { command: ["./score", "data.csv"], dependsOn: ["lib"] };
    const revision = fingerprint(parts);
    writeFileSync("lib/__pycache__/h.pyc", "1");
    writeFileSync("score", BINARY);
    const moved = { ...parts, command: [join(process.cwd(), "score"), "data.csv"] };
    expect([fingerprint(moved).name, revision.editedFile()]).toEqual([revision.name, undefined]);
    const names = [revision.name, fingerprint({ ...parts, scorePattern: "x" }).name];
    for (const file of ["score", "lib/h.py"]) {
      writeFileSync(file, `${BINARY}2`);
      names.push(fingerprint(parts).name);
    }
    expect(new Set(names).size).toBe(4);
    expect(revision.editedFile()).toMatch(/score$/);
    expect(() => fingerprint({ ...parts, dependsOn: ["none"] })).toThrow(/no such file or folder/);
  });
});
