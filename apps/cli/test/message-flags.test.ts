// A message may name only flags that its command has. The messages are taken from the source, so
// that this also holds for those that no test provokes, and for commands that are yet to be added.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import ts from "typescript";
import { expect, it } from "vitest";
import { RENAMED_OPTIONS } from "../src/commands/compare/flags.ts";
import { spellOptions, withoutEncodingOption } from "../src/spell-options.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const COMMANDS = join(ROOT, "apps/cli/src/commands");

interface Source {
  /** Its string literals. A template is one, with … for each of its expressions. */
  texts: string[];
  imports: string[];
}

const sources = new Map<string, Source>();

function sourceOf(path: string): Source {
  const known = sources.get(path);
  if (known) return known;
  const source: Source = { texts: [], imports: [] };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) && node.importClause?.isTypeOnly) return;
    if (ts.isStringLiteralLike(node)) {
      const imported = /^\.\.?\/.*\.ts$/.test(node.text) && join(dirname(path), node.text);
      if (imported && existsSync(imported)) source.imports.push(imported);
      else source.texts.push(node.text);
    } else if (ts.isTemplateExpression(node)) {
      const parts = [node.head, ...node.templateSpans.map(({ literal }) => literal)];
      source.texts.push(parts.map(({ text }) => text).join("…"));
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest));
  sources.set(path, source);
  return source;
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.test)\.ts$/.test(name) && !name.includes("fixtures"))
    .map((name) => join(folder, name));
}

/** Each command with its flags, and the files of the app that it may run. */
const commands = await Promise.all(
  filesIn(COMMANDS)
    .filter((path) => path.endsWith("command.ts"))
    .map(async (path) => {
      const files = new Set([path]);
      for (const file of files) for (const next of sourceOf(file).imports) files.add(next);
      return Object.entries<() => unknown>(await import(path))
        .flatMap(([name, make]) => (name.endsWith("Command") ? [make()] : []))
        .filter((command) => command instanceof Command)
        .map((command) => ({
          name: command.name(),
          flags: ["--help", ...command.options.map(({ long }) => long)],
          files,
        }));
    }),
).then((lists) => lists.flat());

type Known = (typeof commands)[number];

/** The flags in `text` that none of `owners` has, nor a command that it names, as in "pdt worker". */
function foreignFlags(text: string, owners: Known[]): string[] {
  const named = commands.filter(({ name }) => text.includes(`pdt ${name}`));
  // What follows a lone -- is the user's own program.
  const flags = text.replace(/ -- .*/g, "").match(/(?<![\w-])--[a-z][a-z-]*(?![\w…-])/g) ?? [];
  return flags.filter((flag) => ![...owners, ...named].some((c) => c.flags.includes(flag)));
}

function faultsIn(files: string[], test: (text: string, file: string) => string[]): string[] {
  return files.flatMap((file) =>
    sourceOf(file).texts.flatMap((text) =>
      test(text, file).map((flag) => `${relative(ROOT, file)}: ${flag}`),
    ),
  );
}

const users = (library: string): Known[] =>
  commands.filter(({ files }) => [...files].some((file) => sourceOf(file).texts.includes(library)));

it("tells a foreign flag from a command's own", () => {
  const compare = commands.filter(({ name }) => name === "compare");
  expect(foreignFlags("set --problem or --problem-column", compare)).toEqual(["--problem"]);
  expect(foreignFlags("give pdt worker --workers", compare)).toEqual([]);
});

it("holds the app's messages to the commands that run them", () => {
  const files = [...new Set(commands.flatMap(({ files }) => [...files]))];
  const ownersOf = (file: string): Known[] => commands.filter(({ files }) => files.has(file));
  expect(faultsIn(files, (text, file) => foreignFlags(text, ownersOf(file)))).toEqual([]);
});

it("holds the messages about results to compare", () => {
  const compare = commands.filter(({ name }) => name === "compare");
  const files = filesIn(join(ROOT, "packages/tables/src/results"));
  const test = (text: string): string[] =>
    foreignFlags(spellOptions(text, RENAMED_OPTIONS), compare);
  expect(faultsIn(files, test)).toEqual([]);
});

it("holds the messages about a table to every command that reads one", () => {
  const readers = commands.filter(({ flags }) => flags.includes("--delimiter"));
  const files = filesIn(join(ROOT, "packages/tables/src")).filter(
    (f) => !/results.[\w-]+\.ts$/.test(f),
  );
  const test = (text: string): string[] =>
    readers.flatMap((reader) => foreignFlags(spellOptions(text), [reader]));
  expect(readers.length).toBeGreaterThan(1);
  expect(faultsIn(files, test)).toEqual([]);
});

it("names no flag for the encoding of a file that is no table", () => {
  const test = (text: string): string[] =>
    foreignFlags(spellOptions(withoutEncodingOption(text)), []);
  expect(faultsIn([join(ROOT, "packages/tables/src/decode-text.ts")], test)).toEqual([]);
});

it("holds the messages about instances and features to the commands that use them", () => {
  const owners = users("@pdt-opt/problems");
  const files = filesIn(join(ROOT, "packages/problems/src"));
  // A command that replaces "the … option" itself is held to its own words above.
  const replaced = owners
    .flatMap((owner) => [...owner.files].flatMap((file) => sourceOf(file).texts))
    .filter((text) => /^the \w+ option$/.test(text));
  const test = (text: string): string[] =>
    foreignFlags(spellOptions(replaced.reduce((rest, o) => rest.replaceAll(o, ""), text)), owners);
  expect(faultsIn(files, test)).toEqual([]);
});
