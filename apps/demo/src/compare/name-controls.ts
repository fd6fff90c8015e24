import { READING_CONTROLS, TEST_CONTROLS } from "./controls.ts";

const { better, missing, aggregate } = TEST_CONTROLS;
const { problemColumn, algorithmColumn, runColumn } = READING_CONTROLS;

/** For each option of the readers, the control that sets it. */
const CONTROLS: Record<string, { label: string; choices?: readonly (readonly unknown[])[] }> = {
  ...READING_CONTROLS,
  ...{ missing, aggregate, problem: problemColumn, algorithm: algorithmColumn, run: runColumn },
};

/** A reader's message for this page: `the missing option "skip"` becomes that control and choice. */
export function nameControls(message: string): string {
  const optionOrText = /the ([a-z]+) option\b(?: ("(?:[^"\\]|\\.)*"))?|"(?:[^"\\]|\\.)*"/g;
  return message.replace(optionOrText, (text, name: string = "", quoted?: string) => {
    if (name === "maximize") return `“${better.label}: Higher”`;
    if (name === "minimize") return `“${better.label}: Lower”`;
    if (!Object.hasOwn(CONTROLS, name)) return text;
    const { label, choices } = CONTROLS[name];
    if (quoted === undefined) return `“${label}”`;
    const value: string = JSON.parse(quoted);
    return `“${label}: ${choices?.find(([choice]) => choice === value)?.[1] ?? value}”`;
  });
}
