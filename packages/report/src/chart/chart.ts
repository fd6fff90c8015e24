import { escapeMarkup } from "../escape-markup.ts";

/** Where and how wide to draw a chart. */
export interface DrawOptions {
  /** Default: the page's own. */
  readonly document?: Document;
  /** In pixels. The chart lays itself out for this width, and its height follows. Default 880. */
  readonly width?: number;
}

/** A picture that is yet to be drawn. Its text and rules take the colour of the text around it. */
export interface Chart {
  draw(options?: DrawOptions): SVGSVGElement;
}

/** `DrawOptions` with nothing left out. */
export type Canvas = Required<DrawOptions>;

export function createChart(draw: (canvas: Canvas) => SVGSVGElement): Chart {
  return {
    draw({ document = globalThis.document, width = 880 } = {}) {
      if (!document) throw new TypeError("there is no document to draw in; use chartToSvg");
      return draw({ document, width });
    },
  };
}

/** One tree as XML, the same from any DOM, with coordinates to a tenth of a pixel. */
function serialize(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return escapeMarkup(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  const spelt = Array.from(attributes, ({ name, value }) => {
    const short = name === "d" || name === "transform" ? value.replace(/(\.\d)\d+/g, "$1") : value;
    return name === "xmlns" ? "" : ` ${name}="${escapeMarkup(short)}"`;
  });
  return `<${localName}${spelt.join("")}>${Array.from(childNodes, serialize).join("")}</${localName}>`;
}

/** The text of a standalone SVG file. Where there is no DOM, it loads one. */
export async function chartToSvg(chart: Chart, options: DrawOptions = {}): Promise<string> {
  const document =
    options.document ??
    globalThis.document ??
    // linkedom as one file, which loads in a third of the time.
    (await import("linkedom/worker")).parseHTML("<html></html>").document;
  const svg = serialize(chart.draw({ ...options, document }));
  return `<svg xmlns="http://www.w3.org/2000/svg"${svg.slice("<svg".length)}\n`;
}
