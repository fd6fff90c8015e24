import { existsSync, readFileSync } from "node:fs";

/** @type {(path: string) => string} */
export const readPage = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");

/**
 * The ts and js blocks of a page. One marked `no-run` is only compiled.
 * @param {string} text
 * @returns {{ language: string, runs: boolean, code: string }[]}
 */
export function samplesOf(text) {
  return [...text.matchAll(/^```(ts|js)( no-run)?\n(.*?)^```/gms)].map(
    ([, language, noRun, code]) => ({
      language,
      runs: !noRun,
      code: language === "ts" ? `${code}export {};\n` : code,
    }),
  );
}

/**
 * The sh blocks of a page, as one script.
 * @param {string} text
 * @returns {string}
 */
export function commandsOf(text) {
  return [...text.matchAll(/^```sh\n(.*?)^```/gms)].map(([, code]) => code).join("\n");
}
