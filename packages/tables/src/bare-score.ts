const NUMBER = String.raw`[+\-−–]?(?:[\d.,]*\d\.?(?:e[+\-−–]?\d+)?|inf|nan)(?: ?%)?`;
const SPREAD = String.raw`(?:±|\+/?[-−]|\\pm) ?${NUMBER}|[([][^()[\]]*(?:\d|nan)[^()[\]]*[)\]]`;
/** Signs of significance, as in "0.12 (0.01) +". */
const MARKS = String.raw`[+\-−–=≈~*†‡•◦↑↓]+|\([+\-−–=≈~]\)`;
const ANNOTATED = new RegExp(`^(${NUMBER}) ?(?:${SPREAD})?( ?%)? ?(?:${MARKS})?$`, "i");
const LONGEST = 100;

/**
 * A score as papers print it, without the spread, rank or mark of significance that follows it:
 * "1.5" of "1.5 ± 0.1" or "1.5(0.1)+". Any other cell is returned as it is.
 */
export function bareScore(cell: string): string {
  if (cell.length > LONGEST || /^[-\d.,e]*\d$/i.test(cell)) return cell;
  const plain = cell.replace(/\\(?:text|math)bf|[${}]|^\*\*|\\(?=%)/g, "").replace(/\s+/g, " ");
  const parts = ANNOTATED.exec(plain.trim());
  if (!parts) return cell;
  const [, score, percent = ""] = parts;
  // In "91.2 ± 0.3%" one sign serves both numbers.
  const shared = /^[^([]*%/.test(plain) || percent;
  return shared && !score.endsWith("%") ? `${score}%` : score;
}
