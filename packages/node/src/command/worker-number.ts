/** Shared by every evaluator of this process, since a Redis worker has one for each of its jobs. */
const taken = new Set<number>();

/** The lowest number that no live program has, for PDT_WORKER. */
export function takeWorkerNumber(): { readonly number: number; release(): void } {
  let number = 0;
  while (taken.has(number)) number++;
  taken.add(number);
  return { number, release: () => void taken.delete(number) };
}
