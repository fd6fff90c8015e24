/** A result as the command's --json spells it, with bits as an array of 0 and 1, and infinities as strings. */
export function resultJson(result: object): string {
  const spell = (_: string, part: unknown): unknown => {
    if (part instanceof Uint8Array) return Array.from(part);
    return typeof part === "number" && Math.abs(part) === Infinity ? String(part) : part;
  };
  return `${JSON.stringify(result, spell, 2)}\n`;
}
