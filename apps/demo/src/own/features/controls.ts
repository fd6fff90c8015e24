import type { RegressionSelection, TableSelection } from "@pdt-opt/problems";
import { oneOf, type Values } from "../../settings/control.ts";
import { DETECT, FORMAT_CONTROLS } from "../../settings/table-format.ts";
import type { RunSettings } from "../controls.ts";

/** How the table is written. */
export const TABLE_CONTROLS = {
  header: oneOf("First row", { "": DETECT, names: "Column names", data: "Data" }),
  ...FORMAT_CONTROLS,
};

/** What to choose from. */
export const SELECTION_CONTROLS = {
  ignore: { label: "Columns to ignore", placeholder: "None" },
  group: { label: "Group rows by", placeholder: "None" },
  task: oneOf("Kind of target", {
    auto: DETECT,
    classification: "Classes",
    regression: "Continuous",
  }),
  classWeight: oneOf("Weigh classes", { "": "When uneven", balanced: "Always", none: "Never" }),
  maxFeatures: {
    label: "Most features",
    fallback: undefined,
    min: 1,
    max: 1e5,
    placeholder: "Any",
  },
};

/** A table. Without `search`, it is only read. */
export interface TableRequest {
  readonly file: File;
  readonly format: Values<typeof TABLE_CONTROLS>;
  readonly search?: Values<typeof SELECTION_CONTROLS> & {
    readonly target: string;
    readonly run: RunSettings;
  };
}

/** What a search gives. */
export type Chosen = TableSelection | RegressionSelection;

/** What a table holds. */
export interface Outline {
  /** Each as `findColumn` takes it, and as a list shows it. */
  readonly columns: readonly (readonly [key: string, text: string])[];
  readonly rows: number;
  readonly warnings: readonly string[];
}
