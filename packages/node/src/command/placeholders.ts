import { type AnyVariable, type Space, type VariablePath, variablePaths } from "@pdt-opt/encoding";
import type { Job } from "../worker-pool.ts";
import { toPlain } from "./plain.ts";

/** `{{text}}`, or else `{name?forms}` or `{name}` that is not a shell's `${name}`. */
const BRACES = /\{\{([^{}]+)\}\}|(?<!\$)\{(?:([^{}?]+)\?((?:[^{}]|\{[^{}]+\})*)|([^{}]+))\}/g;

/** An argument that can hardly be meant as anything but a placeholder: `{word}` or `--flag={word}`. */
const LONE_PLACEHOLDER =
  /^(?:[\w.-]+=|-\w+)?\{([\p{L}_][\p{L}\d_.-]*)(\?(?:[^{}]|\{[^{}]+\})*)?\}$/u;

const SOLE_VARIABLE_NAME = "candidate";
const INSTANCE_NAME = "instance";

/** What placeholders are filled from. */
type Values = Pick<Job, "candidate" | "instance">;

type Path = Omit<VariablePath, "read" | "keys"> & { read(values: Values): unknown };

/** A switch gives its first form when its bool is true, or its other variable active. */
type Part = string | { readonly path: Path; readonly forms?: readonly [Part[], Part[]] };

type Variables = ReadonlyMap<string, Path>;

/** Stands for a placeholder whose variable is inactive, and drops the whole argument. */
const INACTIVE = Symbol("inactive");

export function spell(value: unknown): string {
  if (value instanceof Uint8Array) return value.join("");
  return typeof value === "string" ? value : JSON.stringify(toPlain(value));
}

function isBoolean({ declared }: Path): boolean {
  return (
    declared.length > 0 &&
    (declared as AnyVariable[]).every((variable) =>
      variable.type === "choice"
        ? variable.values.every((value) => typeof value === "boolean")
        : variable.type === "bool",
    )
  );
}

function parseSwitch(name: string, text: string, variables: Variables): Part {
  const written = `{${name}?${text}}`;
  const path = variables.get(name) as Path;
  if (!isBoolean(path) && !path.conditional) {
    throw new RangeError(
      `${written}: a switch needs a bool, or a variable of a variant's kind, and "${name}" is neither`,
    );
  }
  const forms = text.split(/(?<!\\):/).map((form) => form.replaceAll("\\:", ":"));
  if (forms.length > 2 || forms.join("") === "") {
    throw new RangeError(
      `${written}: a switch is {${name}?on} or {${name}?on:off}; write \\: for a colon in either`,
    );
  }
  const [on, off = []] = forms.map((form) => parseArgument(form, variables));
  return { path, forms: [on, off] };
}

function parseParts(text: string, variables: Variables): Part[] {
  const parts: Part[] = [];
  let end = 0;
  for (const { 0: whole, 1: escaped, 2: condition, 3: forms, index } of text.matchAll(BRACES)) {
    parts.push(text.slice(end, index));
    end = index + whole.length;
    const inside = whole.slice(1, -1);
    if (escaped !== undefined) {
      const known = variables.has(escaped) || variables.has(escaped.split("?")[0]);
      parts.push(known || LONE_PLACEHOLDER.test(text.replace(whole, "{x}")) ? inside : whole);
    } else if (variables.has(inside)) parts.push({ path: variables.get(inside) as Path });
    else if (variables.has(condition)) parts.push(parseSwitch(condition, forms, variables));
    else parts.push("{", ...parseParts(inside, variables), "}");
  }
  return [...parts, text.slice(end)].filter((part) => part !== "");
}

function parseArgument(argument: string, variables: Variables): Part[] {
  const [, name, forms = ""] = LONE_PLACEHOLDER.exec(argument) ?? [];
  if (name !== undefined && !variables.has(name) && !variables.has(name + forms)) {
    const hint = name === INSTANCE_NAME ? "give the run instances (--instances), or " : "";
    throw new RangeError(
      `${argument}: the space has no variable "${name}", only ${[...variables.keys()].join(", ")}; ${hint}write {{${name}${forms}}} to pass the braces on`,
    );
  }
  return parseParts(argument, variables);
}

/** Undefined when the parts are switches alone, and none of them gives anything. */
function fillParts(parts: readonly Part[], values: Values): string | undefined | typeof INACTIVE {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    const { path, forms } = part;
    const value = path.read(values);
    if (forms && !isBoolean(path)) return fillParts(forms[value === undefined ? 1 : 0], values);
    if (value === undefined) return INACTIVE;
    return forms ? fillParts(forms[value ? 0 : 1], values) : spell(value);
  });
  if (texts.includes(INACTIVE)) return INACTIVE;
  return texts.some((text) => text !== undefined) ? texts.join("") : undefined;
}

/** A command with places for a candidate's values. */
export interface Template {
  /** For each argument. */
  readonly hasPlaceholder: readonly boolean[];
  /** Each argument without its placeholders. */
  readonly literal: readonly string[];
  /** One pass, argument by argument: a value is never split, and never searched for placeholders. */
  fill(candidate: unknown, instance?: unknown): string[];
}

/** `{instance}` is a placeholder only if the run `hasInstances`, and no variable has that name. */
export function parseTemplate(
  command: readonly string[],
  space: Space,
  hasInstances = false,
): Template {
  const read = (candidate: unknown): unknown => candidate;
  const whole = { name: SOLE_VARIABLE_NAME, declared: [space], conditional: false, read };
  const paths = [...(typeof space.type === "string" ? [whole] : []), ...variablePaths(space)];
  const variables = new Map<string, Path>(
    paths.map((path) => [path.name, { ...path, read: ({ candidate }) => path.read(candidate) }]),
  );
  if (hasInstances && !variables.has(INSTANCE_NAME)) {
    const read = ({ instance }: Values): unknown => instance;
    variables.set(INSTANCE_NAME, { name: INSTANCE_NAME, declared: [], conditional: false, read });
  }
  const parsed = command.map((each) => (each === "" ? [""] : parseArgument(each, variables)));
  if (parsed[0]?.some((part) => typeof part !== "string" && part.path.conditional && !part.forms)) {
    throw new RangeError(
      `${command[0]}: the program's name cannot hold a variable that may be inactive`,
    );
  }
  return {
    hasPlaceholder: parsed.map((parts) => parts.some((part) => typeof part !== "string")),
    literal: parsed.map((parts) => parts.filter((part) => typeof part === "string").join("")),
    fill: (candidate, instance) =>
      parsed
        .map((parts) => fillParts(parts, { candidate, instance }))
        .filter((text) => typeof text === "string"),
  };
}
