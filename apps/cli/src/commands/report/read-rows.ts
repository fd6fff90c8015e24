import { closeSync, openSync, readSync } from "node:fs";

const CHUNK_BYTES = 1 << 20;
const [LINE_FEED, QUOTE] = [10, 34];

/** The rows of a CSV file. A last one that has no end is still being written, and is left out. */
export function* readRows(path: string): Generator<string> {
  const descriptor = openSync(path, "r");
  try {
    for (let rest = Buffer.alloc(0), chunk = Buffer.allocUnsafe(CHUNK_BYTES); ; ) {
      const count = readSync(descriptor, chunk);
      if (count === 0) return;
      const bytes = Buffer.concat([rest, chunk.subarray(0, count)]);
      let [from, quote, quoted] = [0, bytes.indexOf(QUOTE), false];
      for (let end = bytes.indexOf(LINE_FEED); end >= 0; end = bytes.indexOf(LINE_FEED, end + 1)) {
        for (; quote >= 0 && quote < end; quote = bytes.indexOf(QUOTE, quote + 1)) quoted = !quoted;
        if (quoted) continue;
        yield bytes.toString("utf8", from, end);
        from = end + 1;
      }
      rest = bytes.subarray(from);
    }
  } finally {
    closeSync(descriptor);
  }
}
