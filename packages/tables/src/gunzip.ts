import { tableLimits } from "./limits.ts";

const PIECE_BYTES = 16_384;

/** Whether the bytes start as those of a gzip file do. */
function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/**
 * The contents of a gzip file; any other bytes are returned as they are. Unpacking stops, with a
 * RangeError, as soon as it passes `limit` bytes.
 */
export async function gunzip(
  bytes: Uint8Array,
  limit: number = tableLimits.bytes,
): Promise<Uint8Array> {
  if (!isGzip(bytes)) return bytes;
  const reader = inPieces(bytes).pipeThrough(new DecompressionStream("gzip")).getReader();
  const damaged = (): never => {
    throw new SyntaxError("the gzip file is damaged or cut short");
  };
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(damaged);
    if (done) break;
    size += value.length;
    if (size > limit) {
      await reader.cancel();
      throw new RangeError(
        `the file unpacks to more than the limit of ${limit.toLocaleString("en-US")} bytes`,
      );
    }
    chunks.push(value);
  }
  const contents = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    contents.set(chunk, at);
    at += chunk.length;
  }
  return contents;
}

/** A browser unpacks all that it is handed at once, so small pieces keep that near the limit. */
function inPieces(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      controller.enqueue(new Uint8Array(bytes.subarray(at, at + PIECE_BYTES)));
      at += PIECE_BYTES;
      if (at >= bytes.length) controller.close();
    },
  });
}
