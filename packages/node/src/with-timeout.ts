/** What `promise` gives, or undefined if `seconds` pass or `signal` fires first. */
export async function withTimeout<T>(
  seconds: number | undefined,
  promise: Promise<T>,
  signal?: AbortSignal,
): Promise<T | undefined> {
  if (seconds === undefined && !signal) return promise;
  let giveUp = (): void => {};
  const late = new Promise<undefined>((resolve) => {
    giveUp = () => resolve(undefined);
  });
  const timer = seconds === undefined ? undefined : setTimeout(giveUp, 1000 * seconds);
  if (signal?.aborted) giveUp();
  signal?.addEventListener("abort", giveUp);
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", giveUp);
  }
}
