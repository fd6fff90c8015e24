import { chartToSvg } from "./chart/chart.ts";
import { escapeMarkup } from "./escape-markup.ts";
import type { Block, Report } from "./report.ts";
import { STYLESHEET } from "./stylesheet.ts";
import { tableToCsv } from "./table/csv.ts";
import { tableToHtml } from "./table/html.ts";
import { tableToLatex } from "./table/latex.ts";
import { tableToMarkdown } from "./table/markdown.ts";

/** File name → content. */
type Files = Record<string, string>;

/** A table with more may spread past the text, as far as the window allows. */
const MOST_COLUMNS = 7;

const PHONE_WIDTH = 350;

function element(tag: string, text: string | undefined, className?: string): string {
  if (text === undefined) return "";
  return `<${tag}${className ? ` class="${className}"` : ""}>${escapeMarkup(text)}</${tag}>\n`;
}

function checkNames({ sections }: Report): void {
  const seen = new Set<string>();
  for (const block of sections.flatMap(({ blocks }) => blocks)) {
    if (typeof block === "string") continue;
    const { name } = block;
    if (typeof name !== "string" || !/^[a-z\d-]+$/i.test(name) || seen.has(name)) {
      throw new RangeError(
        `a table or chart needs a name of its own, of letters, digits and hyphens, not ${JSON.stringify(name)}`,
      );
    }
    seen.add(name);
  }
}

/** The HTML of `block`. Its other forms go into `files`. */
async function renderBlock(block: Block, files: Files): Promise<string> {
  if (typeof block === "string") return element("p", block);
  let body: string;
  if ("table" in block) {
    body = tableToHtml(block.table);
    files[`${block.name}.csv`] = tableToCsv(block.table);
    files[`${block.name}.md`] = tableToMarkdown(block.table);
    files[`${block.name}.tex`] = tableToLatex(block.table);
  } else {
    body = await chartToSvg(block.chart);
    files[`${block.name}.svg`] = body;
    if (block.responsive) {
      const narrow = await chartToSvg(block.chart, { width: PHONE_WIDTH });
      body = `<div class="desktop">${body}</div><div class="phone">${narrow}</div>`;
    }
  }
  const caption = element("figcaption", block.caption);
  const wide = "table" in block && block.table.header.length > MOST_COLUMNS;
  return `<figure id="${block.name}">${caption}<div class="scroll${wide ? " wide" : ""}">${body}</div></figure>\n`;
}

/**
 * The files of a report, by name: `report.html`, which holds everything, runs no script and loads
 * nothing; each chart as `NAME.svg`; and each table as `NAME.csv`, `NAME.md` and `NAME.tex`.
 */
export async function renderReport(report: Report): Promise<Files> {
  checkNames(report);
  const files: Files = {};
  const body = [
    element("h1", report.title),
    element("p", report.subtitle, "subtitle"),
    `<div class="conclusion">${report.conclusion.map((text) => element("p", text)).join("")}</div>\n`,
    ...(report.warnings ?? []).map((text) => element("p", text, "warning")),
  ];
  for (const { title, blocks } of report.sections) {
    body.push("<section>", element("h2", title));
    for (const block of blocks) body.push(await renderBlock(block, files));
    body.push("</section>\n");
  }
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${element("title", report.title)}<style>${STYLESHEET}</style>
</head>
<body><main>
${body.join("")}</main></body>
</html>
`;
  return { "report.html": html, ...files };
}
