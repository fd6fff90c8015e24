import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { scratchFile } from "../test/scratch.ts";
import { loadModule } from "./load-problem.ts";

/** Writes `files`, and returns the path of the first. */
function project(files: Record<string, string>): string {
  const folder = dirname(scratchFile("p"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, Object.keys(files)[0]);
}

it("follows tsconfig's paths, inherited ones too, but not away from a lent library", async () => {
  const paths = { "@/*": ["./src/*"], "@pdt-opt/core": ["./types.d.ts"] };
  const path = project({
    "tune/p.ts":
      'import { a } from "@/a"; import { int } from "@pdt-opt/core"; export default int(0, a);',
    "src/a.mjs": 'import { b } from "@/b"; export const a = b + 1;',
    "src/b.ts": "export const b: number = 6;",
    "types.d.ts": "export declare function int(min: number, max: number): unknown;",
    "base.json": JSON.stringify({ compilerOptions: { paths } }),
    "tsconfig.json": '{ "extends": "./base.json", /* with a comment */ }',
  });
  expect(await loadModule(path)).toEqual({ type: "int", min: 0, max: 7 });
});

it("goes without a tsconfig.json that cannot be read, and says so if an import fails", async () => {
  const broken = { "tsconfig.json": '{ "extends": "@no/such-base" }' };
  expect(await loadModule(project({ "p.ts": "export default 3;", ...broken }))).toBe(3);
  await expect(loadModule(project({ "p.ts": 'import "@/a";', ...broken }))).rejects.toThrow(
    /Cannot find module.*tsconfig.json was not used.*@no\/such-base/,
  );
});

it("refuses an option that it does not have", async () => {
  await expect(loadModule("p.ts", { aliases: {} } as object)).rejects.toThrow(/"alias"/);
});
