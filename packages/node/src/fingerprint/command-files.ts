import { statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { isFile, readStart } from "./file-digest.ts";

const SOURCE =
  /\.(pyc?|pyz|ipynb|[cm]?[jt]sx?|(ba|z|k|fi)?sh|ps1|bat|cmd|r|rmd|rb|pl|jl|m|lua|php|awk|tcl|do|sas|sql|exs?|hs|ml|clj|scala|groovy|kts?|java|jar|class|dll|wasm|c|h|cc|cpp|cxx|hpp|cu|f|f\d\d|go|rs|zig|swift|cs|mk)$/i;

const SHELL = /^(a|ba|da|z|k|c|tc|fi)?sh$/;
const SHELL_INLINE = /^-[a-z]*c$/;
const INTERPRETER =
  /^(python|pypy|node|nodejs|deno|bun|tsx|ruby|perl|php|lua|luajit|julia|Rscript|R|java|dotnet|mono|octave|tclsh|pwsh|[gm]?awk|make)[\d.]*(\.exe)?$/;

/** Programs that run the command that follows them. */
const WRAPPER =
  /^(env|timeout|nice|nohup|time|taskset|numactl|stdbuf|setsid|mpirun|mpiexec|srun|xvfb-run)$/;

/** The system's own programs, which differ between machines that score alike. */
const SYSTEM = /^\/((usr\/)?s?bin|nix|snap|opt\/homebrew)\//;

/** What follows these is written by the command. */
const OUTPUT = /^(-o|--?out[\w-]*|>+|tee)$/;

/** The words and operators of an argument, which may be a script for a shell. */
const TOKEN = /&&|\|\||>+|[;\n]|[^\s;&|<>()'"`=]+/g;

const NEXT_STEP = /^(&&|\|\||[;\n])$/;

function isInterpreter(word: string): boolean {
  return SHELL.test(basename(word)) || INTERPRETER.test(basename(word));
}

function isExecutable(path: string): boolean {
  return /\.exe$/i.test(path) || (statSync(path).mode & 0o111) !== 0;
}

function onPath(word: string): string | undefined {
  if (/[/\\]/.test(word) || isInterpreter(word)) return undefined;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = folders.map((folder) => resolve(folder, word)).find(isFile);
  return found === undefined || SYSTEM.test(found) ? undefined : found;
}

/** The script that `interpreter` is given in `rest`, whatever it is called, if not on the line itself. */
function scriptOf(interpreter: string, rest: readonly string[]): string | undefined {
  const name = basename(interpreter);
  if (/awk|make/.test(name)) {
    const named = rest.includes("-f") ? [rest[rest.indexOf("-f") + 1]] : [];
    return [...named, ...(name === "make" ? ["Makefile", "makefile"] : [])].find(isFile);
  }
  const inline = SHELL.test(name) ? SHELL_INLINE : /^(-[ceEp]|--eval)$/;
  for (const word of rest) {
    if (inline.test(word) || NEXT_STEP.test(word)) return undefined;
    const module = word.replaceAll(".", "/");
    const forms = [
      word,
      `${word}.js`,
      `${module}.py`,
      join(module, "__main__.py"),
      `${module}.class`,
    ];
    const found = forms.find(isFile);
    if (found) return found;
  }
  return undefined;
}

/**
 * The files of code that a command names: its program, scripts and sources. Data is left out, and so
 * is what the command seems to write, which would change with every evaluation.
 */
export function commandFiles(command: readonly string[]): string[] {
  const words = command.flatMap((argument, i) => {
    // In `sh -c SCRIPT sh FILE`, the second sh is a name and runs nothing.
    if (SHELL.test(argument) && SHELL_INLINE.test(command[i - 2])) return [];
    return isFile(argument) ? argument : (argument.match(TOKEN) ?? []);
  });
  const written = words.filter((_, i) => OUTPUT.test(words[i - 1])).map((word) => resolve(word));
  const wrapped = WRAPPER.test(basename(command[0]));
  const files: (string | undefined)[] = [];
  // An earlier step of a script, such as make, may build the program that a later one runs.
  let firstStep = true;
  for (const [i, word] of words.entries()) {
    if (NEXT_STEP.test(word)) firstStep = false;
    if (i === 0 || wrapped) files.push(onPath(word));
    if (isInterpreter(word)) files.push(scriptOf(word, words.slice(i + 1)));
    else if (isFile(word) && !SYSTEM.test(word)) {
      const start = readStart(word, 1024);
      const isProgram = firstStep && isExecutable(word) && (i === 0 || start.includes("\0"));
      if (isProgram || SOURCE.test(word) || start.startsWith("#!")) files.push(word);
    }
  }
  const found = new Set(files.flatMap((file) => (file === undefined ? [] : resolve(file))));
  return [...found].filter((file) => !written.includes(file));
}
