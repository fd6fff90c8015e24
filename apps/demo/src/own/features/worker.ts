import { selectFeatures } from "@pdt-opt/problems";
import { loadTable } from "@pdt-opt/tables";
import { readFile } from "../../job/read-file.ts";
import { serve } from "../../job/serve.ts";
import { formatOptions, splitNames } from "../../settings/table-format.ts";
import { runOptions, type Standing } from "../run-options.ts";
import type { Chosen, Outline, TableRequest } from "./controls.ts";

serve<TableRequest, Outline | Chosen, Standing>(async (request, context) => {
  const { file, format, search } = request;
  const header = format.header ? format.header === "names" : undefined;
  const table = await loadTable(await readFile(file), { ...formatOptions(format), header });
  if (!search) {
    return {
      columns: table.columns.map(({ name, position }): [string, string] => [
        name || String(position),
        name || `Column ${position}`,
      ]),
      rows: table.rowNumbers.length,
      warnings: table.warnings,
    };
  }
  const { run, ignore, classWeight, ...settings } = search;
  return selectFeatures({
    table,
    ...settings,
    ignore: splitNames(ignore),
    classWeight: classWeight || undefined,
    ...runOptions(run, context),
  });
});
