import type { Genome, Layout } from "@pdt-opt/encoding";

/** Space for one genome under two views, so that a copy of it can be read four bytes at a time. */
export interface WordView {
  readonly genes: Genome;
  /** Padded with zeros to a multiple of eight. */
  readonly words: Int32Array;
}

export function createWordView(layout: Layout): WordView {
  const genome = layout.allocate();
  const buffer = new ArrayBuffer(32 * Math.ceil(genome.byteLength / 32));
  const genes = genome instanceof Uint8Array ? new Uint8Array(buffer) : new Uint16Array(buffer);
  return { genes, words: new Int32Array(buffer) };
}
