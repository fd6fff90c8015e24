const writeOut = process.stdout.write.bind(process.stdout);

let outputFault: NodeJS.ErrnoException | undefined;

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code !== "EPIPE") outputFault ??= error;
});

// A log that cannot be written is no reason to lose a run, and there is nowhere to say so.
process.stderr.on("error", () => {});

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;

/** `text` in colour if `stream` is a terminal and NO_COLOR is not set. */
export function paint(
  style: keyof typeof STYLES,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const wanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wanted ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
}

/** Users' text with its control characters spelt out, so that it cannot command the terminal. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** A line of results, to standard output. */
export function print(text: string): void {
  writeOut(`${text}\n`);
}

/** `data` as JSON, with bits as an array and infinities spelt as strings. */
export function toJson(data: unknown, indent?: number): string {
  const spell = (_: string, part: unknown): unknown => {
    if (part instanceof Uint8Array) return Array.from(part);
    return typeof part === "number" && Math.abs(part) === Infinity ? String(part) : part;
  };
  return JSON.stringify(data, spell, indent);
}

/** A Redis URL given in the wrong place would otherwise come back, whole, in the error. */
export function hidePasswords(text: string): string {
  return text.replace(/(rediss?:\/\/)\S*@/gi, "$1***@");
}

/** A line that is no result, to standard error. */
export function note(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\u001b[K" : ""}${hidePasswords(text)}\n`);
}

export function warn(text: string): void {
  note(
    `${paint("yellow", "warning:", process.stderr)} ${text.split("\n").map(printable).join("\n")}`,
  );
}

/** Sends what users' code prints to standard error, so that standard output holds only results. */
export function divertStandardOutput(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}

/** Resolves once all is written, with an error if some of standard output could not be. */
export async function flushOutput(): Promise<Error | undefined> {
  await new Promise((resolve) => writeOut("", resolve));
  // The event of a failed write comes after its callback.
  await new Promise((resolve) => setImmediate(resolve));
  await new Promise((resolve) => process.stderr.write("", resolve));
  if (!outputFault) return undefined;
  const cause = outputFault.code === "ENOSPC" ? "the disk is full" : outputFault.message;
  return new Error(`cannot write to standard output: ${cause}`);
}

/** A line from a library, which may quote what another machine sent, to standard error. */
export function notify(text: string): void {
  note(printable(text));
}
