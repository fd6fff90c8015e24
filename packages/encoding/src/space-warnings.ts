import { findPart } from "./check-fields.ts";
import { checkSpace } from "./parse-space.ts";
import { isVariable, type Space } from "./space.ts";

function looksLikeVariable(part: object): boolean {
  if (typeof Object(part).type !== "string") return false;
  try {
    checkSpace(part, "");
    return true;
  } catch {
    return false;
  }
}

function warningsAt(space: Space, place: string): string[] {
  if (!isVariable(space)) {
    return Object.entries(space).flatMap(([name, part]) => warningsAt(part, `${place}.${name}`));
  }
  if (space.type === "array" || space.type === "variant")
    return warningsAt(space.of, `${place}.of`);
  for (const [index, value] of (("values" in space && space.values) || []).entries()) {
    const path = findPart(value, looksLikeVariable);
    if (path === undefined) continue;
    return [
      `${place}.values[${index}]${path} looks like a variable, but is passed on as fixed data; to search it, use {"type":"variant","of":{…}}`,
    ];
  }
  return [];
}

/** What is allowed in the well-formed `space` but may not be meant, as sentences for its author. */
export function spaceWarnings(space: Space): string[] {
  return warningsAt(space, "space");
}
