import type { Space, Variable } from "@pdt-opt/core";
import { toPlain } from "../plain.ts";

/** `{{text}}`, or else `{name?forms}` or `{name}` that is not a shell's `${name}`. */
const BRACES = /\{\{([^{}]+)\}\}|(?<!\$)\{(?:([^{}?]+)\?((?:[^{}]|\{[^{}]+\})*)|([^{}]+))\}/g;

/** An argument that can hardly be meant as anything but a placeholder: `{word}` or `--flag={word}`. */
const LONE = /^(?:[\w.-]+=|-\w+)?\{([\p{L}_][\p{L}\d_.-]*)(\?(?:[^{}]|\{[^{}]+\})*)?\}$/u;

/** What a space of one variable is called. */
const WHOLE = "candidate";

/** A switch gives its first form when its variable is true, and otherwise its second. */
type Part = string | { readonly name: string; readonly forms?: readonly [Part[], Part[]] };

function spell(value: unknown): string {
  if (value instanceof Uint8Array) return value.join("");
  return typeof value === "string" ? value : JSON.stringify(toPlain(value));
}

function isBoolean(variable: Variable): boolean {
  if (variable.type !== "choice") return variable.type === "bool";
  return variable.values.every((value) => typeof value === "boolean");
}

function parseSwitch(name: string, text: string, variables: Map<string, Variable>): Part {
  const written = `{${name}?${text}}`;
  if (!isBoolean(variables.get(name) as Variable)) {
    throw new RangeError(`${written}: a switch needs a bool, and "${name}" is not one`);
  }
  const forms = text.split(/(?<!\\):/).map((form) => form.replaceAll("\\:", ":"));
  if (forms.length > 2 || forms.join("") === "") {
    throw new RangeError(
      `${written}: a switch is {${name}?on} or {${name}?on:off}; write \\: for a colon in either`,
    );
  }
  const [on, off = []] = forms.map((form) => parseArgument(form, variables));
  return { name, forms: [on, off] };
}

function parseParts(text: string, variables: Map<string, Variable>): Part[] {
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: whole, 1: escaped, 2: condition, 3: forms, index } of text.matchAll(BRACES)) {
    parts.push(text.slice(end, index));
    end = index + whole.length;
    const inside = whole.slice(1, -1);
    if (escaped !== undefined) {
      const known = variables.has(escaped) || variables.has(escaped.split("?")[0]);
      parts.push(known || LONE.test(text.replace(whole, "{x}")) ? inside : whole);
    } else if (variables.has(inside)) parts.push({ name: inside });
    else if (variables.has(condition)) parts.push(parseSwitch(condition, forms, variables));
    else parts.push("{", ...parseParts(inside, variables), "}");
  }
  return [...parts, text.slice(end)].filter((part) => part !== "");
}

function parseArgument(argument: string, variables: Map<string, Variable>): Part[] {
  const [, name, forms = ""] = LONE.exec(argument) ?? [];
  if (name !== undefined && !variables.has(name) && !variables.has(name + forms)) {
    throw new RangeError(
      `${argument}: the space has no variable "${name}", only ${[...variables.keys()].join(", ")}; write {{${name}${forms}}} to pass the braces on`,
    );
  }
  return parseParts(argument, variables);
}

/** Undefined when the parts are switches alone, and none of them gives anything. */
function fillParts(parts: readonly Part[], lookUp: (name: string) => unknown): string | undefined {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    const value = lookUp(part.name);
    return part.forms ? fillParts(part.forms[value ? 0 : 1], lookUp) : spell(value);
  });
  return texts.some((text) => text !== undefined) ? texts.join("") : undefined;
}

/** A command with places for a candidate's values. */
export interface Template {
  /** For each argument, whether it holds a placeholder. */
  readonly variable: readonly boolean[];
  /** Each argument without its placeholders. */
  readonly literal: readonly string[];
  /** One pass, argument by argument: a value is never split, and never searched for placeholders. */
  fill(candidate?: unknown): string[];
}

export function parseTemplate(command: readonly string[], space: Space): Template {
  const single = typeof space.type === "string";
  const variables = new Map<string, Variable>(Object.entries(single ? { [WHOLE]: space } : space));
  const parsed = command.map((each) => (each === "" ? [""] : parseArgument(each, variables)));
  return {
    variable: parsed.map((parts) => parts.some((part) => typeof part !== "string")),
    literal: parsed.map((parts) => parts.filter((part) => typeof part === "string").join("")),
    fill(candidate) {
      const lookUp = (name: string): unknown => (single ? candidate : Object(candidate)[name]);
      return parsed.flatMap((parts) => fillParts(parts, lookUp) ?? []);
    },
  };
}
