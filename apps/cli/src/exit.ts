import { CommanderError } from "commander";
import { flushOutput, note, paint, printable } from "./output.ts";

export const EXIT = { done: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

const OUR_FRAME = /node_modules|[/\\]dist[/\\]|\(?node:/;

/** The frames of `error`'s stack that lie in the user's own code. */
function userFrames(error: unknown): string[] {
  const stack: unknown = Object(error).stack;
  if (typeof stack !== "string") return [];
  return stack.split("\n").filter((line) => /^\s+at .*:\d+/.test(line) && !OUR_FRAME.test(line));
}

function statusOf(error: unknown): number {
  if (process.exitCode === EXIT.interrupted) return EXIT.interrupted;
  const badInput = [RangeError, TypeError, SyntaxError].some((kind) => error instanceof kind);
  return badInput ? EXIT.badInput : EXIT.failed;
}

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const message = error instanceof Error ? error.message : String(error);
  note(
    `${paint("red", "error:", process.stderr)} ${message.split("\n").map(printable).join("\n")}`,
  );
  for (const frame of userFrames(Object(error).cause ?? error)) note(printable(frame));
  return statusOf(error);
}

/** Runs `main` and ends the process, whatever timers or sockets users' code has left open. */
export async function exitAfter(main: () => Promise<unknown>): Promise<never> {
  const stalled = new Promise<never>((_, reject) => {
    process.once("beforeExit", () => reject(new Error("a promise was left that can never settle")));
  });
  try {
    await Promise.race([main(), stalled]);
  } catch (error) {
    process.exitCode = report(error);
  }
  const unwritten = await flushOutput();
  if (unwritten) {
    const status = report(unwritten);
    process.exitCode ||= status;
    await flushOutput();
  }
  return process.exit();
}
