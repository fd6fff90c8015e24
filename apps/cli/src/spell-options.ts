const OPTION_OR_TEXT = /the ([a-z]\w*) option\b(?: ("(?:[^"\\]|\\.)*"))?|"(?:[^"\\]|\\.)*"/g;

function shellWord(text: string): string {
  return /^[\w.,:=/+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/**
 * A library's message for the command line: `the missing option "skip"` becomes `--missing skip`.
 * `renamed` gives the flags that are not called as their options. Other quoted text is the user's.
 */
export function spellOptions(message: string, renamed: Record<string, string> = {}): string {
  return message.replace(OPTION_OR_TEXT, (text, name?: string, value?: string) => {
    if (name === undefined) return text;
    const flag = renamed[name] ?? `--${name.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}`;
    return value === undefined ? flag : `${flag} ${shellWord(JSON.parse(value))}`;
  });
}

/** A message about a file's encoding, for a command that has no flag to set it. */
export function withoutEncodingOption(message: string): string {
  return message
    .replace(", or set the encoding option", "")
    .replace("set the encoding option", "save the file as UTF-8");
}
