import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { drop, inTerminal, open, save, scratch, verdict } from "./site.ts";

async function expectSameAsCommand(page: Page): Promise<void> {
  const printed = JSON.parse(await inTerminal(page, "--json"));
  const words = (text: string): string => text.replace(/[().\s]+/g, " ").trim();
  for (const sentence of printed.verdict) {
    expect(words(await verdict(page))).toContain(words(sentence));
  }
  const diagram = await page.getByRole("img", { name: "Mean ranks" }).textContent();
  for (const [name, rank] of Object.entries<number>(printed.meanRanks)) {
    expect(diagram).toContain(`${name} (${rank.toFixed(2)})`);
  }
}

it("opens on the paper's table, and tests it as its command does", async () => {
  const page = await open("#compare?better=higher&alpha=0.1&postHoc=wilcoxon");
  expect(await verdict(page)).toContain("18 problems; higher is better");
  await save(page, "results.csv");
  await expectSameAsCommand(page);
  expect(await save(page, "critical-difference.svg")).toMatch(/^<svg xmlns/);
});

it("reads a dropped file in UTF-16 with semicolons and decimal commas", async () => {
  const rows = ["a", "b", "c", "d", "e", "f"].flatMap((problem, i) =>
    ["Ёж", "GA", "PSO"].map((name, j) => `${problem};${name};${(i * j) % 4},${5 + j}`),
  );
  const bytes = Buffer.from(`\uFEFFproblem;algorithm;value\r\n${rows.join("\r\n")}`, "utf16le");
  writeFileSync(join(scratch, "long.csv"), bytes);
  const page = await open("#compare");
  await drop(page, "long.csv", bytes);
  await expect.poll(() => verdict(page)).toContain("on 6 problems");
  await expectSameAsCommand(page);
});

it("names a bad cell beside a pasted table, and shows markup as text", async () => {
  const page = await open("#compare");
  const table = page.getByLabel("Table of results");
  await table.fill("problem,A,B\np,1,2\nq,oops,2\nr,1,3");
  expect(await page.getByRole("alert").innerText()).toMatch(/row 3.*oops/);
  expect(await page.getByRole("region", { name: "Verdict" }).count()).toBe(0);

  await table.fill("problem\t<img src=x>\t<b>B</b>\np\t1\t2\nq\t1\t2\nr\t1\t3");
  expect(await page.getByRole("table").first().innerText()).toContain("<img src=x>");
  expect(await page.getByRole("main").locator("img, b").count()).toBe(0);
});

it("reads a compressed file, and names its own controls for a metric and a gap", async () => {
  const rows = [1, 2, 3, 4, 5, 6, 7].flatMap((i) =>
    ["A", "B", "C"].map((name, j) => `p${i} ${name} loss ${i + j}\np${i} ${name} time ${9 - j}`),
  );
  const bytes = gzipSync(`problem algorithm metric value\n${rows.slice(1).join("\n")}`);
  writeFileSync(join(scratch, "gaps.gz"), bytes);
  const page = await open("#compare?rope=0.5");
  await drop(page, "gaps.gz", bytes);
  const alert = (): Promise<string> => page.getByRole("alert").innerText();
  await expect.poll(alert).toContain("“Only rows where: metric=loss”");
  await page.getByText("Columns and file format").click();
  await page.getByLabel("Only rows where").fill("metric=loss");
  await page.keyboard.press("Enter");
  await expect.poll(alert).toContain("“Missing scores: Leave out”");
  await page.getByLabel("Missing scores").selectOption("skip");
  await expect.poll(() => verdict(page)).toContain("Skillings–Mack");
  await expectSameAsCommand(page);
});
