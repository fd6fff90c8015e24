import type { Genome } from "@pdt-opt/encoding";

const { set } = Uint8Array.prototype;

/** `target.set(source)` for hot loops: V8 would look the method up anew on every call. */
export function copyGenome(target: Genome, source: Genome): void {
  set.call(target, source);
}
