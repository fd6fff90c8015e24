import { createJiti } from "jiti";

/** The options that say how to search and for how long. No score depends on them. */
const SETTINGS = new Set([
  ...["maxEvaluations", "maxIterations", "maxSeconds", "patience", "target", "maxInitialFailures"],
  ...["concurrency", "keepBusy", "batchSize", "algorithm", "expensive", "noisy", "seed"],
  ...["initial", "known"],
]);

/** What is used here of Babel's view of a node of the syntax tree. */
interface Path {
  readonly type: string;
  readonly node: { start: number; end: number; name?: string; value?: unknown; computed?: boolean };
  readonly scope: { getBinding(name?: string): Binding | undefined };
  get(key: "body" | "properties" | "declarations"): Path[];
  get(key: string): Path;
  traverse(visitor: object): void;
}

interface Binding {
  readonly constant: boolean;
  readonly references: number;
  readonly path: Path;
}

interface Cut {
  readonly start: number;
  readonly end: number;
}

/** The expression behind casts, and behind constants that nothing else refers to. */
function follow(path: Path): Path {
  if (/^TS(As|Satisfies)Expression$/.test(path.type)) return follow(path.get("expression"));
  const binding = path.type === "Identifier" ? path.scope.getBinding(path.node.name) : undefined;
  if (!binding?.constant || binding.references !== 1) return path;
  const plain =
    binding.path.type === "VariableDeclarator" && binding.path.get("id").type === path.type;
  return plain ? follow(binding.path.get("init")) : path;
}

function numberBehind(path: Path): Cut[] {
  const value = follow(path);
  return value.type === "NumericLiteral" ? [value.node] : [];
}

/** Whether one of its own functions might read the object as `this`. */
function usesThis(object: Path): boolean {
  let found = false;
  object.traverse({
    ThisExpression() {
      found = true;
    },
  });
  return found;
}

/** The settings of an object that no code but the run can read, with the commas around them. */
function settingsOf(path: Path): Cut[] {
  const object = follow(path);
  if (object.type !== "ObjectExpression" || usesThis(object)) return [];
  const cuts: Cut[] = [];
  let start = object.node.start + 1;
  for (const property of object.get("properties")) {
    const key = property.type === "ObjectProperty" ? property.get("key").node : undefined;
    if (!property.node.computed && SETTINGS.has(String(key?.name ?? key?.value))) {
      cuts.push(...numberBehind(property.get("value")));
      continue;
    }
    if (property.type === "SpreadElement") cuts.push(...settingsOf(property.get("argument")));
    cuts.push({ start, end: property.node.start });
    start = property.node.end;
  }
  return [...cuts, { start, end: object.node.end - 1 }];
}

function exportedSettings(statement: Path, source: string): Cut[] {
  if (statement.type === "ExportDefaultDeclaration")
    return settingsOf(statement.get("declaration"));
  const { start, end } = statement.node;
  if (/^module\.exports\s*=/.test(source.slice(start, end))) {
    return settingsOf(statement.get("expression.right"));
  }
  const declaration = statement.get("declaration");
  if (declaration.type !== "VariableDeclaration") return [];
  const names = declaration.get("declarations").map((each) => each.get("id"));
  return names.filter(({ node }) => SETTINGS.has(String(node.name))).flatMap(numberBehind);
}

/**
 * The text of a problem module in pieces, without the budget and the other settings of the object
 * that it exports. They are found by parsing, so the same words anywhere else still count.
 */
export function withoutRunSettings(source: string, filename: string): string[] {
  let cuts: Cut[] = [];
  const plugin = {
    pre({ path }: { path: Path }) {
      cuts = path.get("body").flatMap((statement) => exportedSettings(statement, source));
    },
    visitor: {},
  };
  const ts = /\.[cm]?ts$/.test(filename);
  const jiti = createJiti(filename, { fsCache: false });
  jiti.transform({ source, filename, ts, async: true, babel: { plugins: [plugin] } });
  const pieces: string[] = [];
  let kept = 0;
  for (const { start, end } of cuts.sort((a, b) => a.start - b.start)) {
    if (start >= kept) pieces.push(source.slice(kept, start));
    kept = Math.max(kept, end);
  }
  return [...pieces, source.slice(kept)];
}
