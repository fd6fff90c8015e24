import { lineChart } from "../chart/line-chart.ts";
import { counted, formatShare } from "../format-figure.ts";
import type { Section } from "../report.ts";
import type { Cell } from "../table/table.ts";
import type { AnalysedRun } from "./analysed-run.ts";
import { valueCell } from "./cells.ts";

const MOST_CAUSES = 10;

/** Workers that are busy for less of the time than this are worth a word. */
const BUSY_ENOUGH = 0.75;

const UNITS = [
  ["Hours", 3600],
  ["Minutes", 60],
  ["Seconds", 1],
] as const;

export function workersSection({ load, analysis }: AnalysedRun): Section[] {
  if (!load) return [];
  const { workers, busy, seconds, running, pauses } = load;
  const [label, unit] = UNITS.find(([, length]) => seconds >= 3 * length) ?? UNITS[2];
  const y = [...running, running[running.length - 1]].map((count) => (100 * count) / workers);
  const x = y.map((_, i) => (i * seconds) / running.length / unit);
  const chart = lineChart([{ name: "Running", x, y, low: y.map(() => 0), high: y }], {
    x: { label },
    y: { label: "Workers busy, %", domain: [0, 100] },
    step: true,
  });
  const sentences = [
    `Up to ${workers} evaluations ran at once, and that many workers were busy ${formatShare(busy)} of the time.`,
    busy < BUSY_ENOUGH &&
      "If they waited for the slowest of each batch, pdt optimize --keep-busy, or the option keepBusy, would give each a new candidate at once.",
    load.evaluations < analysis.evaluations &&
      `This is from ${counted(load.evaluations, "evaluation")}.`,
    pauses > 0 && `The time leaves out ${counted(pauses, "long pause")}.`,
  ];
  return [
    {
      title: "How busy the workers were",
      blocks: [sentences.filter(Boolean).join(" "), { name: "workers", chart, responsive: true }],
    },
  ];
}

export function failuresSection({ analysis }: AnalysedRun, failures: number): Section[] {
  const causes = analysis.failures.slice(0, MOST_CAUSES);
  if (causes.length === 0) return [];
  const rows = causes.map(({ message, count, first }): Cell[] => [
    valueCell(count),
    valueCell(first),
    message,
  ]);
  const others = causes.reduce((left, { count }) => left - count, failures);
  if (others > 0) {
    rows.push([valueCell(others), undefined, { value: "Other or unknown causes", tone: "muted" }]);
  }
  const table = { header: ["Failures", "First at", "Cause"], rows };
  const caption = "Messages that differ only in their numbers count as one cause.";
  return [{ title: "Failures", blocks: [{ name: "failures", caption, table }] }];
}
