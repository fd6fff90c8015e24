/** A number for reading: whole ones in full, others to `digits` significant digits. */
export function formatFigure(value: number, digits = 4): string {
  if (Number.isNaN(value)) return "n/a";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  if (Number.isSafeInteger(value)) return String(value);
  const size = Math.abs(value);
  if (size < 1e-3 || size >= 1e9) return value.toExponential(digits - 1).replace("e+", "e");
  return size >= 10 ** (digits - 1) ? value.toFixed(0) : value.toPrecision(digits);
}

/** "1 run", "3,030 runs". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** As `formatFigure`, but without trailing zeros and with thousands set apart. */
export function formatRounded(value: number, digits = 4): string {
  const text = formatFigure(value, digits).replace(/(\.\d*?)0+(?=e|$)/, "$1");
  const plain = text.replace(/\.(?=e|$)/, "");
  return Math.abs(value) < 1e4 ? plain : plain.replace(/(?<!\.\d*)\B(?=(\d{3})+(?:\.|$))/g, ",");
}

/** A share in whole percent, which is never rounded to none or to all. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.005) return "<1%";
  return share >= 0.995 && share < 1 ? ">99%" : `${Math.round(100 * share)}%`;
}

/** "a, b and c", or past `most` items "a, b and 7 more". */
export function listed(items: readonly string[], most = items.length): string {
  const shown = items.slice(0, most);
  if (items.length > most) shown.push(`${formatRounded(items.length - most)} more`);
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
