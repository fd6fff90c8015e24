// How busy the workers are, by their own clocks, when durations are log-normal with σ = 1.
// Arguments: the median duration in milliseconds (default 500).
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { bits, optimize, Random } from "@pdt-opt/core";
import { redisEvaluator, serveEvaluator } from "../dist/index.js";
import { startRedis } from "../test/redis-server.mjs";

const MEDIAN = Number(process.argv[2] ?? 500);
const EVALUATIONS_EACH = 25;
const SLOTS_PER_WORKER = 4;
const space = bits(100);

/** The share of their time that `slots` worked, from the start of the first evaluation to that of the last. */
async function busyShare(url, slots) {
  const random = new Random(1);
  const spans = [];
  async function evaluate([x], { report }) {
    const began = performance.now();
    await sleep(MEDIAN * Math.exp(random.normal()));
    spans.push([began, performance.now()]);
    report(
      0,
      x.reduce((a, b) => a + b),
    );
  }
  const stop = new AbortController();
  setMaxListeners(slots, stop.signal);
  const workers = [];
  while (workers.length * SLOTS_PER_WORKER < slots) {
    await new Promise((onNotice) => {
      const evaluator = { open: () => ({ evaluate }) };
      const settings = { concurrency: SLOTS_PER_WORKER, signal: stop.signal, onNotice };
      workers.push(serveEvaluator(url, { space, problem: "sleep", evaluator, ...settings }));
    });
  }
  await optimize({
    space,
    seed: 1,
    evaluator: redisEvaluator(url, { problem: "sleep" }),
    maxEvaluations: slots * EVALUATIONS_EACH,
    keepBusy: true,
  });
  stop.abort();
  await Promise.all(workers);
  const starts = spans.map(([began]) => began);
  const [first, last] = [Math.min(...starts), Math.max(...starts)];
  const worked = spans.reduce((sum, [began, ended]) => sum + Math.min(ended, last) - began, 0);
  return `${((100 * worked) / (slots * (last - first))).toFixed(1)}%`;
}

const redis = await startRedis();
for (const slots of [8, 64]) {
  const busy = await busyShare(redis.url, slots);
  console.log(`${slots} at once, median ${MEDIAN} ms: ${busy} busy`);
}
await redis.stop();
