import { escapeLatex, UNICODE_MACRO } from "./escape-latex.ts";
import { type Cell, numericColumns, styled, type Table } from "./table.ts";

function latexCell(cell: Cell): string {
  const { value, text, tone } = styled(cell);
  const figure = typeof value === "number" && /^(-?[\d.]+)(?:e(-?\d+))?$/.exec(text);
  if (!figure) return tone === "strong" ? `\\textbf{${escapeLatex(text)}}` : escapeLatex(text);
  const math = figure[2] ? `${figure[1]} \\times 10^{${figure[2]}}` : figure[1];
  return tone === "strong" ? `$\\mathbf{${math}}$` : `$${math}$`;
}

/** A `tabular` that needs no package. */
export function tableToLatex(table: Table): string {
  const alignment = numericColumns(table).map((numeric) => (numeric ? "r" : "l"));
  const line = (row: readonly Cell[]): string => `${row.map(latexCell).join(" & ")} \\\\`;
  const tabular = [
    `\\begin{tabular}{${alignment.join("")}}`,
    "\\hline",
    line(table.header),
    "\\hline",
    ...table.rows.map(line),
    "\\hline",
    "\\end{tabular}\n",
  ].join("\n");
  return tabular.includes(`${UNICODE_MACRO.name}{`)
    ? `${UNICODE_MACRO.definition}\n${tabular}`
    : tabular;
}
