import { type FormatName, formatNames } from "@pdt-opt/problems";
import { type ChoiceControl, oneOf } from "../../settings/control.ts";
import { DETECT, FORMAT_CONTROLS } from "../../settings/table-format.ts";

const format: ChoiceControl<FormatName | ""> = {
  label: "Format",
  fallback: "",
  choices: [["", DETECT], ...formatNames.map((name) => [name, name] as const)],
};

/** What any instance file may leave open. */
export const INSTANCE_CONTROLS = {
  format,
  instance: { label: "Instance number", fallback: 1, min: 1, max: 1e6 },
  direction: oneOf("Direction", {
    "": DETECT,
    minimize: "Minimise",
    maximize: "Maximise",
  }),
  capacity: {
    label: "Capacity",
    fallback: undefined,
    min: 0,
    max: 1e15,
    step: 0.01,
    placeholder: "For items",
  },
};

/** How a table of knapsack items is written. */
export const ITEM_CONTROLS = {
  weight: { label: "Weight column", placeholder: DETECT },
  value: { label: "Value column", placeholder: DETECT },
  ...FORMAT_CONTROLS,
};
