import { accessSync, constants, existsSync, readdirSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { decodeText } from "@pdt-opt/tables";
import type { Flags } from "./flags.ts";
import { counted } from "./format-result.ts";
import { readInputFile } from "./input-file.ts";
import { note, printable } from "./output.ts";
import type { Problem } from "./problem.ts";

const MAX_BYTES = 256 << 20;

/** A program would take a path that starts with a hyphen for an option. */
function pathIn(folder: string, name: string): string {
  const path = isAbsolute(name) ? name : join(folder, name);
  return path.startsWith("-") ? `./${path}` : path;
}

function isReadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** Its files and folders, but for the hidden. They are sorted by code point, which is the same on every machine. */
function listFolder(folder: string): string[] {
  if (!isReadable(folder)) throw new RangeError(`${folder}: there is no permission to read it`);
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  if (names.length === 0) throw new RangeError(`${folder}: this folder holds no instance`);
  const paths = names.sort().map((name) => pathIn(folder, name));
  const broken = paths.find((path) => !isReadable(path));
  if (broken) throw new RangeError(`${broken}: this instance cannot be read`);
  return paths;
}

/** If most `lines` name files, from here or else from the list's own `folder`, all must. */
function asPaths(lines: string[], folder: string): string[] {
  for (const paths of [lines, lines.map((line) => pathIn(folder, line))]) {
    if (2 * paths.filter((path) => existsSync(path)).length < paths.length) continue;
    const broken = paths.find((path) => !isReadable(path));
    if (broken) throw new RangeError(`it lists files, but ${broken} cannot be read`);
    return paths;
  }
  return lines;
}

/** One on each line, or a list in JSON. */
function parseList(text: string, folder: string): unknown[] {
  if (text.includes("\0"))
    throw new SyntaxError("this is not a list of instances, one on each line");
  if (text.trimStart().startsWith("[")) {
    try {
      return JSON.parse(text);
    } catch {
      // A line may begin with a bracket too.
    }
  }
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.replace(/^"([^"]+)"$/, "$1"));
  const areNumbers = lines.every(
    (line) => String(Number(line)) === line && Number.isFinite(Number(line)),
  );
  return areNumbers ? lines.map(Number) : asPaths(lines, folder);
}

async function readList(path: string): Promise<unknown[]> {
  const { list } = await readInputFile(path, MAX_BYTES, (bytes) => {
    const { text, warnings } = decodeText(bytes);
    const list = parseList(text, dirname(path));
    if (list.length === 0) throw new RangeError("it lists no instance");
    return { list, warnings };
  });
  return list;
}

/** `options` with the instances of `--instances`. */
export async function withInstances(options: Problem, flags: Flags): Promise<Problem> {
  const { instances: source, quiet } = flags;
  if (source === undefined) return options;
  if (/^\d+$/.test(source)) return { ...options, instances: Number(source) };
  const stats = source === "-" || statSync(source, { throwIfNoEntry: false });
  if (!stats) {
    throw new RangeError(
      `--instances ${source}: there is no such file or folder; give a folder, a file that lists them, or a whole number`,
    );
  }
  const isFolder = stats !== true && stats.isDirectory();
  const instances = isFolder ? listFolder(source) : await readList(source);
  const [first] = instances;
  const example = typeof first === "object" ? "" : `, from ${printable(String(first))} on`;
  if (!quiet)
    note(`${printable(source)} gives ${counted(instances.length, "instance")}${example}.`);
  return { ...options, instances };
}
