/** What `promise` gives, or undefined if `seconds` pass first. */
export async function withTimeout<T>(
  seconds: number | undefined,
  promise: Promise<T>,
): Promise<T | undefined> {
  if (seconds === undefined) return promise;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, 1000 * seconds, undefined);
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
