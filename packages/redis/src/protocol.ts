import { createHash } from "node:crypto";
import type { Server } from "./server.ts";

/** Every key and channel begins with this. */
export const PREFIX = "pdt";

/** Raise it when a job or a reply changes, so that releases that differ never meet. */
const PROTOCOL = 3;

/** How long a key outlives the last run or worker that wanted it. */
export const EXPIRY_SECONDS = 86_400;

/** The data of a BullMQ job. Its id is the run's, a hyphen and a number. */
export interface Job {
  readonly run: string;
  /** A list, through `pack`. */
  readonly tasks: string;
  /** The run wants the job's `Progress`. Such a job has one task, so that it is cancelled alone. */
  readonly listening?: boolean;
}

/** What a worker pushes onto its run's list of replies. */
export interface Reply {
  readonly job: string;
  /** The place in the job of the first of `results`. A slow job has several replies. */
  readonly first: number;
  readonly results: readonly unknown[];
  readonly milliseconds: number;
}

/** Says on the same list that a job is under way. The first has no steps. */
export interface Progress {
  readonly job: string;
  /** How many steps this worker took before `steps`. */
  readonly first: number;
  readonly steps: readonly number[];
}

function hash(text: string): string {
  return createHash("sha256").update(`${PROTOCOL} ${text}`).digest("hex").slice(0, 16);
}

/** One queue for each problem. Without `problem`, the pattern of all the queues of that kind. */
export function queueName(kind: string, problem: string | undefined): string {
  return `${hash(kind)}-${problem === undefined ? "*" : hash(problem)}`;
}

/**
 * A run listens on its own channel and a worker on its queue's, which shows that they are alive
 * without a key to leave behind. Channels ignore the database's number, so their names hold it.
 */
export function channelOf(server: Server, runOrQueue: string): string {
  return `${PREFIX}:${server.options.db}:${runOrQueue}`;
}

/** A worker also listens here, to show how many jobs it does at once. */
export function slotsChannel(server: Server, queue: string, slots: number | "*"): string {
  return channelOf(server, `${queue}:${slots}`);
}

export function parseSlotsChannel(channel: string): { queue: string; slots: number } {
  const [queue, slots] = channel.split(":").slice(-2);
  return { queue, slots: Number(slots) };
}

export function repliesKey(run: string): string {
  return `${PREFIX}:replies:${run}`;
}

/** JSON, with typed arrays as lists, and with the numbers that JSON lacks. */
export function pack(data: Reply | Progress | readonly unknown[]): string {
  return JSON.stringify(data, (_, part: unknown) => {
    if (Object.is(part, -0)) return { $number: "-0" };
    if (typeof part === "number" && !Number.isFinite(part)) return { $number: String(part) };
    if (typeof part === "bigint") return String(part);
    return ArrayBuffer.isView(part) ? Array.from(part as Uint8Array) : part;
  });
}

/** Undefined for text that is not JSON. */
export function unpack(text: string): unknown {
  try {
    return JSON.parse(text, (_, part) =>
      typeof part?.$number === "string" ? Number(part.$number) : part,
    );
  } catch {
    return undefined;
  }
}
