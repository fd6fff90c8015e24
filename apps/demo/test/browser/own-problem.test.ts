import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { button, drop, enter, inTerminal, open, save, scratch, verdict } from "./site.ts";

const editor = (page: Page): Locator => page.getByRole("textbox", { name: "Problem code" });

const moduleOf = (objective: string, space = "bits(8)"): string =>
  `import { bits, choice } from "pdt-optimizer";\nexport default {\nspace: ${space},\nobjective: ${objective},\n};`;

async function run(page: Page, code?: string): Promise<void> {
  if (code !== undefined) {
    await editor(page).press("ControlOrMeta+a");
    await page.keyboard.insertText(code);
  }
  await button(page, "Run").click();
}

/** The page's result, once it has been found to be that of its command. */
async function resultOfBoth(page: Page): Promise<Record<string, unknown>> {
  const result = JSON.parse(await save(page, "result.json"));
  const { best, value, evaluations, history } = JSON.parse(await inTerminal(page, "--json"));
  expect(result).toMatchObject({ best, value, evaluations, history });
  return result;
}

it("gives the same result as Node for a seed, on a problem with integer values", async () => {
  const page = await open("#problem?example=pulse&seed=42&budget=2000");
  await run(page);
  await save(page, "problem.mjs");
  expect(await resultOfBoth(page)).toMatchObject({ seed: 42, evaluations: 2000 });
  expect(await save(page, "report.html")).toContain("<svg");
});

it("runs the other examples, copies the code, and keeps edits across a reload", async () => {
  const page = await open("#problem", { permissions: ["clipboard-read", "clipboard-write"] });
  await run(page);
  expect(await page.getByRole("table").first().innerText()).toMatch(/radius[\s\S]*metal/);
  await page.getByRole("heading", { name: "Which variables matter" }).waitFor();
  await page.getByLabel("Start from").selectOption("beam");
  await expect.poll(() => editor(page).innerText()).toContain("directions");
  await run(page);
  expect(await verdict(page)).toContain("trade off kg and sag");
  await page.getByLabel("Start from").selectOption("jobs");
  await expect.poll(() => editor(page).innerText()).toContain("minutes");
  await editor(page).press("ControlOrMeta+Enter");
  expect(await verdict(page)).toContain("best value");

  await run(page, moduleOf("() => 7"));
  await button(page, "Copy the code").click();
  await button(page, "Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(moduleOf("() => 7"));
  await page.reload();
  expect(await editor(page).innerText()).toContain("() => 7");
});

it("takes no code from a link, and starts no worker until Run is pressed", async () => {
  const page = await open(`#problem?code=${encodeURIComponent(moduleOf("() => 12345"))}&run=1`);
  expect(await editor(page).innerText()).not.toContain("12345");
  await page.getByText("Press Run").filter({ visible: true }).waitFor();
  expect(page.workers()).toEqual([]);
});

it("ends an endless loop on Stop, and then runs again", async () => {
  const page = await open("#problem");
  const looping = page.waitForEvent("console", (message) => message.text() === "looping");
  await run(page, moduleOf('() => { console.log("looping"); while (true); }'));
  await looping;
  await button(page, "Stop").click();
  await page.getByText("Stopped.").waitFor();
  await expect.poll(() => page.workers()).toEqual([]);
  await run(page, moduleOf("async (x) => x[0] + 3"));
  expect(await verdict(page)).toContain("is 3.");
});

it("marks the line of an error, whatever its kind", async () => {
  const page = await open("#problem");
  const cases: [code: string, message: RegExp][] = [
    [moduleOf("(x) => x +"), /^Line 4: Unexpected token/],
    [moduleOf("(x) => total(x)"), /^Line 4: .*total is not defined/],
    [moduleOf("() => 1", "bits(-1)"), /^Line 3: .*-1/],
    ['\nimport fs from "node:fs";', /^Line 2: node:fs cannot be imported/],
    ['import { bitz } from "pdt-optimizer";', /^Line 1: .*no export bitz/],
    [moduleOf("() => 1, maxEvals: 5"), /^(?!Line).*maxEvals/],
    ["const x = 1;", /export default/],
  ];
  for (const [code, message] of cases) {
    await run(page, code);
    await expect
      .poll(() => page.getByRole("alert").allInnerTexts())
      .toEqual([expect.stringMatching(message)]);
    const marked = message.source.startsWith("^Line");
    await expect
      .poll(async () => (await page.locator(".cm-lintRange-error").count()) > 0)
      .toBe(marked);
  }
});

it("shows markup in a result as text", async () => {
  const page = await open("#problem");
  await run(page, moduleOf("() => 1", '{ "<i>a</i>": choice(["<b>x</b>"]) }'));
  expect(await page.getByRole("table").first().innerText()).toMatch(/<i>a<\/i>\s+<b>x<\/b>/);
});

it("solves a dropped instance as its command does, and names the line of a bad one", async () => {
  const page = await open("#problem?source=instance&budget=50");
  await drop(page, "bad.cnf", "p cnf 2 1\n1 x 0\n");
  expect(await page.getByRole("alert").innerText()).toMatch(/^bad\.cnf: line 2/);
  expect(await button(page, "Run").isDisabled()).toBe(true);

  const [name, text] = ["Jo's items.txt", "4 10\n10 5\n40 4\n30 6\n50 3\n"];
  writeFileSync(join(scratch, name), text);
  await drop(page, name, text);
  await run(page);
  expect(await resultOfBoth(page)).toMatchObject({ value: 90, solution: { chosen: [2, 4] } });

  await button(page, "Try a sample graph").click();
  await page.getByText("Read as rudy").waitFor();
  await save(page, "graph.txt");
  await run(page);
  expect(await resultOfBoth(page)).toMatchObject({ solution: { kind: "maxcut" } });
});

it("selects features as its command does, and keeps the table out of the link", async () => {
  const page = await open("#problem?source=table&budget=150");
  await button(page, "Try an invented table").click();
  await save(page, "sensors.csv");
  await enter(page, "Columns to ignore", "sensor 1, sensor 2");
  await run(page);
  expect(await verdict(page)).toMatch(/Chose \d+ of 14 features/);
  expect((await resultOfBoth(page)).target).toMatchObject({ name: "state" });
  expect(page.url()).not.toContain("sensor");

  await enter(page, "Columns to ignore", "nothing");
  await run(page);
  expect(await page.getByRole("alert").innerText()).toContain('no column "nothing"');
});
