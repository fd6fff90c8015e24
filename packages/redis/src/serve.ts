import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import { bestEffort, connectAll, watchConnection } from "./connections.ts";
import { aborted, JobProcessor, type WorkerSettings } from "./job-processor.ts";
import { channelOf, type Job, PREFIX, slotsChannel } from "./protocol.ts";
import { removeRun } from "./remove-run.ts";
import { explainFault } from "./server-errors.ts";

async function takeJobs(
  settings: WorkerSettings,
  processor: JobProcessor,
  connections: Redis[],
): Promise<void> {
  const { server, queue, concurrency, lockSeconds, notify } = settings;
  const [redis, presence] = connections;
  presence.on("message", (_, id: string) => processor.cancel(id));
  const channels = [channelOf(server, queue), slotsChannel(server, queue, concurrency)];
  await presence.subscribe(...channels).catch((error) => {
    throw explainFault(server, error);
  });
  const worker = new Worker<Job>(queue, (job) => processor.process(job), {
    connection: redis,
    prefix: PREFIX,
    concurrency,
    lockDuration: 1000 * lockSeconds,
    skipStalledCheck: true,
    // A worker that dies between waking for a job and taking it leaves the others asleep this long.
    drainDelay: 2,
  });
  worker.on("error", (error) => processor.onFault(error));
  worker.on("completed", ({ data }) => {
    if (processor.deadRuns.delete(data?.run)) removeRun(redis, queue, data.run).catch(String);
  });
  const stopWatching = watchConnection(redis, (up) =>
    notify(up ? "Redis is back." : `Lost Redis at ${server.name}; trying again.`),
  );
  // Only an answer to its first request for a job shows that Redis lets it work.
  const ready = (): void => {
    worker.off("drained", ready).off("active", ready);
    notify(`Ready for work from ${server.name}, ${concurrency} at a time.`);
  };
  worker.on("drained", ready).on("active", ready);
  await aborted(processor.closing.signal);
  stopWatching();
  const closed = worker.close(redis.status !== "ready");
  processor.cancel();
  await bestEffort(closed);
}

/** Works until `signal` fires, hands back what is unfinished, and returns how many tasks it did. */
export async function serve(settings: WorkerSettings): Promise<number> {
  const { server, open, concurrency, signal } = settings;
  const connections = await connectAll(server, {}, {});
  const processor = new JobProcessor(settings, connections[0]);
  const stop = (): void => processor.closing.abort({});
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  try {
    const opening = Array.from({ length: concurrency }, async () =>
      processor.idle.push(await open()),
    );
    await Promise.allSettled(opening);
    await Promise.all(opening);
    await takeJobs(settings, processor, connections);
    if ("error" in processor.closing.signal.reason) throw processor.closing.signal.reason.error;
    return processor.served;
  } finally {
    signal?.removeEventListener("abort", stop);
    for (const redis of connections) redis.disconnect();
    await Promise.all(processor.idle.map((handler) => handler.close?.()));
  }
}
