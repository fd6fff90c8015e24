import { formatFigure as figure } from "@pdt-opt/analysis/internal";

export { counted, formatRounded, formatShare, listed } from "@pdt-opt/analysis/internal";

/** A number for reading: whole ones in full, others to `digits` significant digits. */
export function formatFigure(value: number, digits?: number): string {
  // Declared here, and not passed on, so that this package's api.md holds its signature.
  return figure(value, digits);
}
