import { type Chart, createChart } from "./chart.ts";
import { drawPointLegend, type PointStyle } from "./point-style.ts";
import { fit, Sheet, textWidth } from "./sheet.ts";

/** One axis, with its names for some places from 0 to 1. */
export interface Coordinate {
  readonly name: string;
  readonly ticks: readonly (readonly [place: number, text: string])[];
}

/** Lines of one style. Each has a place from 0 to 1 on every axis, or NaN where it has none. */
export interface Lines {
  readonly style: PointStyle;
  readonly width: number;
  readonly places: readonly (readonly number[])[];
}

/** The axes are at least `least` apart, and together at least `total` high. */
const PITCH = { least: 50, total: 300 };

/** Keeps a label legible over the lines. */
const HALO = { stroke: "Canvas", "stroke-width": 3, "paint-order": "stroke" };

/** The axes lie one under another, which leaves room for their names at any width. */
export function parallelCoordinates(axes: readonly Coordinate[], groups: readonly Lines[]): Chart {
  return createChart((canvas) => {
    const { width } = canvas;
    const sheet = new Sheet(canvas, `Parallel coordinates of ${axes.map(({ name }) => name)}`);
    const styles = groups.filter(({ places }) => places.length > 0).map(({ style }) => style);
    const top = drawPointLegend(sheet, styles, width) + 10;
    const names = axes.map(({ name }) => fit(name, width / 3.5));
    const left = 16 + Math.max(...names.map(textWidth));
    const span = width - left - 6;
    const pitch = Math.max(PITCH.least, Math.round(PITCH.total / axes.length));
    for (const { style, width: thickness, places } of groups) {
      const paths = places.map((line) =>
        line
          .map((place, i) => {
            if (Number.isNaN(place)) return "";
            const at = `${left + span * place},${top + i * pitch}`;
            return i === 0 || Number.isNaN(line[i - 1]) ? `M${at}h0` : `L${at}`;
          })
          .join(""),
      );
      sheet.add("path", {
        d: paths.join(""),
        fill: "none",
        stroke: style.colour,
        "stroke-width": thickness,
        "stroke-opacity": thickness > 1 ? 0.9 : 0.5,
        "stroke-linejoin": "round",
        "stroke-linecap": "round",
      });
    }
    for (const [i, { ticks }] of axes.entries()) {
      const y = top + i * pitch;
      const marks = ticks.map(([place]) => `M${left + span * place},${y}v4`).join("");
      const d = `M${left},${y}h${span}${marks}`;
      sheet.add("path", { d, stroke: "currentColor", "stroke-opacity": 0.6 });
      const name = { x: left - 12, y: y + 4, "text-anchor": "end", "font-weight": 600 };
      sheet.add("text", name, names[i]);
      for (const [place, text] of ticks) {
        const anchor = place === 0 ? "start" : place === 1 ? "end" : "middle";
        const at = { x: left + span * place, y: y + 16, "text-anchor": anchor, "font-size": 11 };
        sheet.add("text", { ...at, ...HALO }, fit(text, span / ticks.length));
      }
    }
    return sheet.finish(top + (axes.length - 1) * pitch + 22);
  });
}
