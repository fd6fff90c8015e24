import type { Column } from "@pdt-opt/tables";
import { wordsOf } from "../../words.ts";

const ID_WORDS = /(?:^| )(?:id|identifier|uuid|guid|index|idx|key|serial|row|no|nr|unnamed)(?: |$)/;

/** Whether a text column names its rows rather than sorting them into categories. */
export function namesRows(distinct: number, present: number): boolean {
  return present >= 10 && distinct > 0.8 * present;
}

/** Why a column of numbers looks like an identifier, and whether that is sure enough to act on. */
export function identifierSign(
  { name }: Column,
  values: Float64Array,
): { reason: string; sure: boolean } | undefined {
  if (!values.every(Number.isInteger)) return undefined;
  const sorted = values.toSorted();
  const distinct = sorted.filter((value, i) => value !== sorted[i - 1]).length;
  const share = distinct / values.length;
  if (share === 1 && sorted[distinct - 1] - sorted[0] === distinct - 1) {
    return { reason: "it numbers the rows", sure: true };
  }
  if (share > 0.8 && ID_WORDS.test(wordsOf(name))) {
    const sure = /(?:^| )id ?$/.test(wordsOf(name));
    return { reason: "its name says so, and few of its values repeat", sure };
  }
  // Short of this, measurements in whole units are often all different too.
  const telling = values.length >= 100 || (values.length >= 20 && sorted[0] >= 10_000);
  if (telling && share >= (sorted[0] >= 10_000 ? 0.9 : 0.99)) {
    return { reason: "its values are whole numbers that hardly ever repeat", sure: false };
  }
  return undefined;
}
