/** Characters. A longer line is no score, and only this much of it is held. */
export const MAX_LINE = 1 << 20;

/** ECMA-48: a control sequence such as a colour, a command such as a window title, or an escape. */
const TERMINAL_CODES =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it finds
  /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-~])|[\x0e\x0f]/g;

/** Splits text that comes in pieces into lines that are not blank, in bounded memory. */
export class LineReader {
  #partial = "";

  /** The lines that `text` completes, trimmed and without colours. */
  push(text: string): string[] {
    const pieces = text.split(/[\r\n]/);
    pieces[0] = this.#partial + pieces[0];
    const rest = pieces.pop() as string;
    this.#partial = rest.length > MAX_LINE ? this.#shorten(rest) : rest;
    return pieces
      .map((line) => line.replace(TERMINAL_CODES, "").trim())
      .filter((line) => line !== "");
  }

  /** The line that the output ended in the middle of, if any. */
  end(): string[] {
    return this.push("\n");
  }

  /** The ellipsis keeps what is left from being read as a score. */
  #shorten(line: string): string {
    const text = line.trim();
    if (text.length > MAX_LINE / 2) return `${text.slice(0, 100)}…`;
    return line.endsWith(text) ? text : `${text} `;
  }
}
