import { COLOURS } from "./legend.ts";
import { type Sheet, textWidth } from "./sheet.ts";

/** How some points look, and what the legend calls them. */
export interface PointStyle {
  readonly name: string;
  readonly colour: string;
  readonly shape: "dot" | "big" | "ring" | "cross" | "line";
}

export const GREY = "#9aa4ae";
export const [BLUE, VERMILION, GREEN, ORANGE] = COLOURS;

/** What follows a move to each point. A stroke of no length with round caps is a dot. */
const SHAPES = {
  dot: { path: "h0", width: 5 },
  speck: { path: "h0", width: 3 },
  big: { path: "h0", width: 9 },
  ring: { path: "m-2.4,0a2.4,2.4 0 1 0 0-.1", width: 1.1 },
  cross: { path: "m-3-3l6,6m0-6l-6,6", width: 1.3 },
  line: { path: "m-6,0h12", width: 2 },
};

/** More points than this are drawn as small dots. */
const CROWD = 400;

const ROW = 20;

/** The attributes of one path that draws all of `points`, which is far smaller than an element each. */
export function pointsPath(
  { colour, shape }: PointStyle,
  points: readonly (readonly [x: number, y: number])[],
): Record<string, string | number> {
  const { path, width } = SHAPES[points.length > CROWD && shape !== "cross" ? "speck" : shape];
  const places = new Set(points.map(([x, y]) => `M${Math.round(x)},${Math.round(y)}${path}`));
  return {
    d: [...places].join(""),
    fill: "none",
    stroke: colour,
    "stroke-width": width,
    "stroke-opacity": shape === "dot" ? 0.75 : 1,
    "stroke-linecap": "round",
  };
}

/** Draws a legend at the top of `sheet`, wrapping at `width`, and returns its height. */
export function drawPointLegend(
  sheet: Sheet,
  styles: readonly PointStyle[],
  width: number,
): number {
  if (styles.length < 2) return 0;
  let [x, y] = [0, ROW / 2];
  for (const style of styles) {
    const span = 18 + textWidth(style.name);
    if (x + span > width) [x, y] = [0, y + ROW];
    sheet.add("path", pointsPath(style, [[x + 7, y]]));
    sheet.add("text", { x: x + 18, y: y + 4 }, style.name);
    x += span + 12;
  }
  return y + ROW;
}
