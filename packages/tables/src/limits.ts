/** The largest input that is read. Past any of these it is refused before it is parsed or compared. */
export const tableLimits = {
  /** Of a file, and also of what a gzip file or a workbook unpacks to. */
  bytes: 100_000_000,
  rows: 1_000_000,
  columns: 50_000,
  cells: 20_000_000,
  /** Of `readResults`. */
  algorithms: 100,
  /** Of `readResults`: problems × algorithms. */
  scores: 200_000,
} as const;

/** Throws if `count` passes the limit on `what`. */
export function checkLimit(what: keyof typeof tableLimits, count: number): void {
  if (count <= tableLimits[what]) return;
  const [has, most] = [count, tableLimits[what]].map((n) => n.toLocaleString("en-US"));
  throw new RangeError(`the table has ${has} ${what}; the limit is ${most}`);
}
