import { closeSync, openSync, readSync, renameSync, rmSync, writeFileSync } from "node:fs";

const CHUNK_BYTES = 1 << 18;
const [LINE_FEED, QUOTE] = [10, 34];

/** Gives the CSV file at `path` a wider `header`, and each of its rows `count` more empty cells. */
export function addColumns(path: string, header: string, count: number): void {
  const draft = `${path}.draft`;
  const padding = Buffer.from(",".repeat(count));
  const source = openSync(path, "r");
  const target = openSync(draft, "w");
  try {
    writeFileSync(target, header);
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    let [quoted, inHeader] = [false, true];
    for (let size = readSync(source, buffer); size > 0; size = readSync(source, buffer)) {
      const pieces: Buffer[] = [];
      let from = 0;
      for (let at = 0; at < size; at++) {
        if (buffer[at] === QUOTE) quoted = !quoted;
        if (buffer[at] !== LINE_FEED || quoted) continue;
        if (!inHeader) pieces.push(buffer.subarray(from, at), padding);
        from = inHeader ? at + 1 : at;
        inHeader = false;
      }
      if (!inHeader) pieces.push(buffer.subarray(from, size));
      writeFileSync(target, Buffer.concat(pieces));
    }
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  } finally {
    closeSync(source);
    closeSync(target);
  }
  renameSync(draft, path);
}
