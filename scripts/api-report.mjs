// Compares each package's built public API with its api.md, or with --write rewrites that.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { members, root } from "./members.mjs";

const printer = ts.createPrinter({ removeComments: true });
/** @type {string[]} */
const faults = [];

/** @type {(statement: ts.Statement) => string | undefined} */
function nameOf(statement) {
  const named = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return "name" in named ? /** @type {ts.Identifier} */ (named.name).text : undefined;
}

/**
 * The exports, then every declaration that they reach, by name, so that moving code changes nothing.
 * @param {string} dist
 * @returns {string}
 */
function describeLibrary(dist) {
  /** @type {string[]} */
  const lines = [];
  /** @type {Map<string, { text: string, documented: boolean }>} */
  const declared = new Map();
  /** @type {string[]} */
  const exported = [];
  for (const name of readdirSync(dist)
    .filter((each) => each.endsWith(".d.ts") && each !== "internal.d.ts")
    .sort()) {
    const text = readFileSync(join(dist, name), "utf8");
    const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
    /** @type {string[]} */
    const names = [];
    for (const statement of file.statements) {
      if (
        ts.isExportDeclaration(statement) &&
        statement.exportClause &&
        ts.isNamedExports(statement.exportClause)
      ) {
        names.push(...statement.exportClause.elements.map((element) => element.name.text));
      }
      const id = nameOf(statement);
      if (id === undefined) continue;
      const before = declared.get(id);
      declared.set(id, {
        text: `${before?.text ?? ""}${printer.printNode(ts.EmitHint.Unspecified, statement, file)}\n`,
        documented:
          before?.documented || /\/\*\*/.test(text.slice(statement.pos, statement.getStart())),
      });
    }
    // A file with no script beside it holds types that entry points share.
    if (!existsSync(join(dist, name.replace(".d.ts", ".js")))) continue;
    exported.push(...names);
    lines.push(`// ${name} exports:`, ...names.sort().map((each) => `//   ${each}`), "");
  }
  for (const name of exported) {
    if (declared.get(name)?.documented === false)
      faults.push(`${relative(root, dist)}: ${name} has no doc comment`);
  }
  // A shared file may also hold what only an internal entry point exports.
  const reached = new Set(exported);
  for (const id of reached) {
    for (const word of declared.get(id)?.text.match(/[\w$]+/g) ?? []) reached.add(word);
  }
  return (
    lines.join("\n") +
    [...declared.keys()]
      .filter((id) => reached.has(id))
      .sort()
      .map((id) => `\n${declared.get(id)?.text}`)
      .join("")
  );
}

/**
 * @param {string} dist
 * @returns {string} each command with its flags
 */
function describeCommand(dist) {
  /** @type {(...args: string[]) => string} */
  const help = (...args) =>
    execFileSync(process.execPath, [join(dist, "cli.js"), ...args, "--help"], { encoding: "utf8" });
  const commands = help()
    .split("Commands:")[1]
    .split("\n\n")[0]
    .matchAll(/^ {2}(?!help)(\w+)/gm);
  return [...commands]
    .map(([, command]) => {
      const text = help(command);
      const flags = [...text.matchAll(/^ {2}(--[\w-]+(?: [<[]\S+)?)/gm)].map(
        ([, flag]) => `  ${flag}\n`,
      );
      return `${text.split("\n")[0].replace("Usage: ", "")}\n${flags.sort().join("")}`;
    })
    .join("\n");
}

for (const { folder, library, manifest } of members()) {
  if (manifest.private) continue;
  const body = (library ? describeLibrary : describeCommand)(join(folder, "dist"));
  const report = `# Public API of ${manifest.name}\n\nWritten by \`npm run api\`. What is here may be added to, and never taken away.\n\n\`\`\`${library ? "ts" : "text"}\n${body}\`\`\`\n`;
  const path = join(folder, "api.md");
  if (process.argv.includes("--write")) writeFileSync(path, report);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== report) {
    faults.push(
      `${relative(root, path)} is out of date: run npm run api, and check that the diff breaks no user`,
    );
  }
}
console.log(faults.join("\n") || "The API reports are up to date.");
process.exitCode = faults.length > 0 ? 1 : 0;
