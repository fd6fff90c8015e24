import { oneOf, type Values } from "../settings/control.ts";
import { DETECT, FORMAT_CONTROLS, formatOptions } from "../settings/table-format.ts";

/** How to test. These go in the URL. */
export const TEST_CONTROLS = {
  better: oneOf("Better scores are", {
    "": "Lower, unless stated",
    lower: "Lower",
    higher: "Higher",
  }),
  alpha: { label: "Significance level", fallback: 0.05, min: 0.0001, max: 0.5, step: 0.0001 },
  postHoc: oneOf("Test of pairs", {
    "": "Usual for the table",
    nemenyi: "Nemenyi",
    wilcoxon: "Wilcoxon",
  }),
  aggregate: oneOf("Join runs by", { mean: "Mean", median: "Median" }),
  missing: oneOf("Missing scores", {
    "": "Refuse",
    worst: "Count as the worst",
    skip: "Leave out",
  }),
  rope: {
    label: "Negligible difference",
    fallback: undefined,
    min: 0,
    max: 1e15,
    step: 1e-9,
    placeholder: "No Bayesian test",
  },
};

/** How to read the table. These name its contents, so they stay out of the URL. Each is a flag. */
export const READING_CONTROLS = {
  problemColumn: { label: "Problem columns", placeholder: DETECT },
  algorithmColumn: { label: "Algorithm column", placeholder: DETECT },
  value: { label: "Value column", placeholder: DETECT },
  runColumn: { label: "Run columns", placeholder: DETECT },
  where: { label: "Only rows where", placeholder: "column=value" },
  algorithms: { label: "Algorithms", placeholder: "All" },
  control: { label: "Control algorithm", placeholder: "None" },
  ...FORMAT_CONTROLS,
};

/** A table, pasted or dropped, and what to do with it. */
export interface CompareRequest {
  readonly source: string | File;
  readonly test: Values<typeof TEST_CONTROLS>;
  readonly reading: Values<typeof READING_CONTROLS>;
}

/** How the table is written. Pasted text has no encoding of its own. */
export function formatOf({ source, reading }: CompareRequest): ReturnType<typeof formatOptions> {
  return formatOptions(typeof source === "string" ? { ...reading, encoding: undefined } : reading);
}
