import type { Redis } from "ioredis";
import { PREFIX, repliesKey } from "./protocol.ts";

/** The keys that BullMQ makes for a queue, beside those of its jobs, as a table in Lua. */
export const QUEUE_KEYS = '{ "wait", "active", "id", "meta", "events", "marker", "stalled" }';

/**
 * BullMQ will not remove a locked job, and its `obliterate` takes other runs' jobs too. A queue's
 * own keys are made again by the next job, so they can go whenever it is empty.
 */
const REMOVE_RUN = `
local queue, start = ARGV[1], ARGV[2]
redis.call("DEL", KEYS[1])
for _, list in ipairs({ "wait", "active" }) do
  for _, id in ipairs(redis.call("LRANGE", queue .. list, 0, -1)) do
    if string.sub(id, 1, #start) == start then
      redis.call("LREM", queue .. list, 1, id)
      redis.call("DEL", queue .. id, queue .. id .. ":lock")
    end
  end
end
if redis.call("EXISTS", queue .. "wait", queue .. "active") == 0 then
  for _, key in ipairs(${QUEUE_KEYS}) do redis.call("DEL", queue .. key) end
  redis.call("DEL", queue .. "stalled-check")
end`;

/** Removes all that `run` has in Redis, and the queue itself if no other run has a job in it. */
export async function removeRun(redis: Redis, queue: string, run: string): Promise<void> {
  await redis.eval(REMOVE_RUN, 1, repliesKey(run), `${PREFIX}:${queue}:`, `${run}-`);
}
