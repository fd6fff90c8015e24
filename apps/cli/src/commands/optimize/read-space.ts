import { type OptimizeOptions, parseSpace, type Space } from "@pdt-opt/core";
import { decodeText } from "@pdt-opt/tables";
import { readInputFile } from "../../input-file.ts";
import { warn } from "../../output.ts";
import { loadUserModule } from "../../problem-module.ts";

const MAX_BYTES = 64 << 20;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message
      .replace(/ in JSON at position (\d+).*/s, (_, at) => {
        const lines = text.slice(0, Number(at)).split(/\r\n?|\n/);
        return ` at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
      })
      .replace(/\s+/g, " ");
    throw new SyntaxError(
      `this is not JSON, which allows no comments or trailing commas: ${reason}`,
    );
  }
}

/** JSON.parse would keep the last of two variables of one name, and say nothing. */
function checkNamesDiffer(json: string): void {
  const open: Set<string>[] = [];
  for (const [token, quoted, colon] of json.matchAll(/[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const [names, name] = [open[open.length - 1], JSON.parse(quoted)];
      if (names.has(name)) throw new SyntaxError(`${quoted} is given twice in one object`);
      names.add(name);
    }
  }
}

async function readJsonSpace(path: string): Promise<Space> {
  const { space } = await readInputFile(path, MAX_BYTES, (bytes) => {
    const { text, warnings } = decodeText(bytes);
    const data = parseJson(text);
    checkNamesDiffer(text);
    return { space: parseSpace(data), warnings };
  });
  return space;
}

async function readModuleSpace(path: string): Promise<OptimizeOptions<Space>> {
  const exported = Object(await loadUserModule(path));
  const bare = exported.space === undefined;
  const { objective, evaluator, ...options } = bare ? { space: { ...exported } } : exported;
  try {
    parseSpace(options.space);
  } catch (error) {
    const hint = bare ? "; write: export default { space, allowed }" : "";
    if (error instanceof Error) error.message = `${path}: ${error.message}${hint}`;
    throw error;
  }
  if ((objective ?? evaluator) !== undefined) {
    warn(
      `${path} is given as --space, so its ${objective ? "objective" : "evaluator"} is not used`,
    );
  }
  return options;
}

export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/.test(path);
}

/** The options that `--space` gives: a space from JSON, and from a module any other but the objective. */
export async function readSpace(path: string): Promise<OptimizeOptions<Space>> {
  return isModule(path) ? readModuleSpace(path) : { space: await readJsonSpace(path) };
}
