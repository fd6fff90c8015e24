import { line, type Markish, type PlotOptions, type RenderFunction } from "@observablehq/plot";
import { type Axis, type FittedAxis, fitAxis, levelAxis } from "./axis.ts";
import { type Chart, createChart } from "./chart.ts";
import { type Frame, layPanels } from "./panels.ts";
import { drawPointLegend, type PointStyle, pointsPath } from "./point-style.ts";
import { fit, Sheet, textWidth } from "./sheet.ts";

/** An axis of numbers, of whole numbers, or of the indices of `labels`. */
export interface ScatterAxis extends Axis {
  readonly labels?: readonly string[];
  readonly whole?: boolean;
}

/** Points of one style. With no `y` they stand in a row above the plot; as a line they are its steps. */
export interface Points {
  readonly style: PointStyle;
  readonly x: readonly number[];
  readonly y?: readonly number[];
}

/** One plot. Later points are drawn over earlier ones, and those beyond a `domain` at its edge. */
export interface ScatterPanel {
  readonly title?: string;
  readonly x: ScatterAxis;
  readonly y: Axis;
  readonly points: readonly Points[];
}

/** How far points spread around their level, so that they do not hide each other. */
const JITTER = 0.5;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const STRIP = 14;

function fitHorizontal(axis: ScatterAxis, values: number[], width: number): FittedAxis {
  if (axis.labels) {
    const count = Math.min(axis.labels.length, Math.floor(width / 36));
    const names = axis.labels.map((label) => fit(label, width / count - 2));
    const place = (value: number, i = 0): number =>
      value + JITTER * (((0.5 + i * GOLDEN_RATIO) % 1) - 0.5);
    return { ...levelAxis(names, count), place };
  }
  const most = axis.whole && axis.domain ? axis.domain[1] - axis.domain[0] : Infinity;
  return fitAxis(axis, values, Math.min(most || 1, Math.max(4, width / 90)));
}

function plotPanel(panel: ScatterPanel, { width, height }: Frame): PlotOptions {
  const ys = panel.points.flatMap((each) => each.y ?? []);
  const y = fitAxis(panel.y, ys, Math.max(4, height / 50));
  const marginLeft = 26 + Math.ceil(Math.max(14, ...y.labels.map(textWidth)));
  const xs = panel.points.flatMap((each) => each.x);
  const x = fitHorizontal(panel.x, xs, width - marginLeft - 16);
  const [low, high] = panel.y.domain ?? [-Infinity, Infinity];
  const marks = panel.points.map((points): Markish => {
    const { style } = points;
    const across = points.x.map(x.place);
    const up = points.y?.map((value) => y.place(Math.min(high, Math.max(low, value))));
    if (style.shape === "line") {
      return line(across, { x: across, y: up, curve: "step-after", stroke: style.colour });
    }
    const render: RenderFunction = (_, scales, __, ___, { document }) => {
      const places = across
        .map((at, i): [number, number] => [scales.x?.(at), up ? scales.y?.(up[i]) : STRIP / 2])
        .filter((place) => place.every(Number.isFinite));
      const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
      for (const [name, value] of Object.entries(pointsPath(style, places))) {
        path.setAttribute(name, String(value));
      }
      return path;
    };
    return render;
  });
  const plain = { labelArrow: false, tickSize: 0, tickPadding: 6, labelAnchor: "center" } as const;
  const label = panel.x.label && fit(panel.x.label, width - marginLeft);
  return {
    width,
    height,
    marginTop: 6 + (panel.points.some((each) => !each.y && each.x.length > 0) ? STRIP : 0),
    marginRight: 16,
    marginBottom: label ? 38 : 24,
    marginLeft,
    x: { ...x.scale, ...plain, label: label || null, grid: !panel.x.labels, inset: 6 },
    y: { ...y.scale, ...plain, label: fit(panel.y.label, height - 24), grid: true, inset: 6 },
    marks,
  };
}

/** Scatter plots in a grid, under one legend. `description` is what a screen reader says. */
export function scatterCharts(panels: readonly ScatterPanel[], description: string): Chart {
  const drawn = panels.flatMap(({ points }) => points).filter(({ x }) => x.length > 0);
  const styles = [...new Set(drawn.map(({ style }) => style))];
  return createChart((canvas) => {
    const sheet = new Sheet(canvas, description);
    const { frames, bottom } = layPanels(
      sheet,
      panels.map(({ title }) => title),
      {
        top: drawPointLegend(sheet, styles, canvas.width),
        width: canvas.width,
        // Four go two by two.
        narrowest: Math.max(250, panels.length === 4 ? canvas.width / 3 : 0),
        height: (width) => Math.round(Math.min(360, (panels.length > 1 ? 90 : 130) + 0.32 * width)),
      },
    );
    for (const [i, frame] of frames.entries()) {
      sheet.plot(frame.x, frame.y, plotPanel(panels[i], frame));
    }
    return sheet.finish(bottom);
  });
}
