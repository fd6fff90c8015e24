import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync } from "node:fs";

const CHUNK_BYTES = 1 << 20;

/** False also for what is no name of a file at all, such as a long script. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Up to `bytes` of a file, one character a byte. Empty if it cannot be read. */
export function readStart(path: string, bytes: number): string {
  for (const chunk of chunksOf(path, bytes)) return chunk;
  return "";
}

function* chunksOf(path: string, bytes: number): Generator<string> {
  const buffer = Buffer.allocUnsafe(bytes);
  let descriptor: number;
  try {
    descriptor = openSync(path, "r");
  } catch {
    return;
  }
  try {
    for (
      let count = readSync(descriptor, buffer);
      count > 0;
      count = readSync(descriptor, buffer)
    ) {
      yield buffer.toString("latin1", 0, count);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Names a file's content. In text, line ends are evened out, since git may change them. */
export function fileDigest(path: string): string {
  const hash = createHash("sha256");
  let isText = true;
  let held = "";
  for (const chunk of chunksOf(path, CHUNK_BYTES)) {
    isText &&= !chunk.includes("\0");
    const part = isText ? (held + chunk).replaceAll("\r\n", "\n") : held + chunk;
    held = part.endsWith("\r") ? "\r" : "";
    hash.update(part.slice(0, part.length - held.length), "latin1");
  }
  return hash.update(held).digest("hex");
}
