/** "1 row", "3,030 rows". */
export function rowCount(count: number): string {
  return `${count.toLocaleString("en-US")} row${count === 1 ? "" : "s"}`;
}

export function describeSkipped(faults: readonly string[], rows: number, why: string): string {
  const skipped = faults.length.toLocaleString("en-US");
  return `skipped ${skipped} of ${rowCount(rows)} as ${why}; the first: ${faults[0]}`;
}
