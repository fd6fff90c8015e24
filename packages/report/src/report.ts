import type { Chart } from "./chart/chart.ts";
import type { Table } from "./table/table.ts";

/** What a table and a chart have in common. */
interface Exhibit {
  /** Of its files: letters, digits and hyphens, and not another exhibit's. */
  readonly name: string;
  readonly caption?: string;
}

/** A chart in a report. */
interface ChartExhibit extends Exhibit {
  readonly chart: Chart;
  /** Draw it a second time for a phone's width, where it would otherwise scroll. */
  readonly responsive?: boolean;
}

/** A paragraph, a table or a chart. */
export type Block = string | (Exhibit & { readonly table: Table }) | ChartExhibit;

/** A heading, and what stands under it. */
export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** A document that leads with its conclusion. Every text in it is shown as text. */
export interface Report {
  readonly title: string;
  /** One line on what was run. */
  readonly subtitle?: string;
  /** Sentences, the main one first. */
  readonly conclusion: readonly string[];
  readonly warnings?: readonly string[];
  readonly sections: readonly Section[];
}
