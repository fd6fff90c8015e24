import { oneLine } from "../one-line.ts";

/** Each character with the command of the same place in `names`, set as mathematics. */
function math(characters: string, names: string): [string, string][] {
  const commands = names.trim().split(/\s+/);
  return [...characters].map((char, i) => [char, `$\\${commands[i]}$`]);
}

const COMMANDS = new Map<string, string>([
  ...[..."#$%&_{}"].map((char): [string, string] => [char, `\\${char}`]),
  // After the \\ that ends a row, these two would be read as its arguments.
  ["[", "{[}"],
  ["*", "{*}"],
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ["−", "$-$"],
  ...math(
    "±×·≤≥≠≈∞√‖→←↑↓∈∇∂∑∆ℓµ",
    `pm times cdot le ge ne approx infty surd | to gets uparrow
    downarrow in nabla partial Sigma Delta ell mu`,
  ),
  ...math(
    "αβγδεϵζηθικλμνξπρςστυφϕχψω",
    `alpha beta gamma delta varepsilon epsilon zeta eta theta
    iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi phi chi psi omega`,
  ),
  ...math("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"),
  // TeX has no command for a Greek letter that looks like a Latin one.
  ...[..."ΑΒΕΖΗΙΚΜΝΟΡΤΧο"].map((char, i): [string, string] => [char, "ABEZHIKMNOPTXo"[i]]),
]);

/** What pdfLaTeX knows, but only in the T1 font encoding, which is not its default. */
const NEEDS_T1 = /[«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›]/;
/** What it sets as it is. The scripts among them are seen to later. */
const PLAIN = /[ -ÿĀ-ĥĨ-ķĹ-ľŁ-ňŌ-ťŨ-ž–—‘’“”…₀-₉₊₋ᵢⱼₙ⁰⁴-⁹⁺⁻ⁱ]/;

/**
 * Sets a character if the engine or the document's packages know it, and else its stand-in. It must
 * come before any text in which `escapeLatex` has used it.
 */
export const UNICODE_MACRO = {
  name: "\\unicodeOr",
  definition:
    "\\providecommand{\\unicodeOr}[2]{\\ifdefined\\Umathchar#1\\else\\ifcsname u8:\\detokenize{#1}\\endcsname#1\\else#2\\fi\\fi}%",
};

function escapeCharacter(char: string): string {
  const command = COMMANDS.get(char);
  if (command) return command;
  if (NEEDS_T1.test(char)) return `{\\fontencoding{T1}\\selectfont ${char}}`;
  if (PLAIN.test(char)) return char;
  const letters = char.normalize("NFKD").replace(/\p{M}/gu, "");
  const code = char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return `${UNICODE_MACRO.name}{${char}}{${/^[A-Za-z\d ]+$/.test(letters) ? letters : `(U+${code})`}}`;
}

/** Any text as LaTeX that shows it, and compiles without a package. */
export function escapeLatex(text: string): string {
  return oneLine(text)
    .normalize("NFC")
    .replace(/./gu, escapeCharacter)
    .replace(/-(?=-)/g, "-{}")
    .replace(/[₀-₉₊₋ᵢⱼₙ]+/g, (run) => `\\textsubscript{${escapeLatex(run.normalize("NFKC"))}}`)
    .replace(/[⁰¹²³⁴-⁹⁺⁻ⁱ]+/g, (run) => `\\textsuperscript{${escapeLatex(run.normalize("NFKC"))}}`);
}
