import { type Importance, LEAST_ROWS } from "./importance.ts";
import { formatShare, listed } from "./wording.ts";

/** The variables named in a sentence: until they hold `enough`, each with at least `least`. */
const NAMED = { most: 5, enough: 0.95, least: 0.03 };

/** If those hold less than this together, none stands out. */
const STANDING_OUT = 0.3;

/** Under this R², the shares are called rough. */
const GOOD_FIT = 0.7;

/** A record's integer keys come first whatever their shares, so it is sorted again. */
export function ranked(shares: Readonly<Record<string, number>>): [string, number][] {
  return Object.entries(shares).sort((a, b) => b[1] - a[1]);
}

function whyUnknown({ unknown, candidates }: Importance): string {
  switch (unknown) {
    case "tooManyVariables":
      return "there are too many of them";
    case "constant":
      return "every evaluation gave the same value";
    case "unpredictable":
      return "a model of the evaluations does not predict those that it has not seen, so they are too noisy, too rugged or too few";
    default:
      return candidates < LEAST_ROWS
        ? `that takes results for at least ${LEAST_ROWS} different candidates`
        : "there are too few evaluations, or they lie too close together";
  }
}

/** One sentence on the variables that matter most, to the `objective` of that name if there are several. */
export function describeImportance(importance: Importance, objective?: string): string {
  const to = objective === undefined ? "" : ` to ${objective}`;
  if (importance.unknown) {
    return `Nothing can be told about which variables matter${to}: ${whyUnknown(importance)}.`;
  }
  const all = ranked(importance.shares);
  const named: string[] = [];
  let held = 0;
  for (const [name, share] of all.slice(0, NAMED.most)) {
    if (held >= NAMED.enough || share < NAMED.least) break;
    named.push(`${name} (${formatShare(share)})`);
    held += share;
  }
  if (held < STANDING_OUT) {
    return `No few variables stand out${objective === undefined ? "" : ` for ${objective}`}: the effect is spread over many of the ${all.length.toLocaleString("en-US")}.`;
  }
  const rough = (importance.rSquared ?? 0) < GOOD_FIT ? ", by a rough estimate" : "";
  const subject = named.length === 1 ? "variable that matters" : "variables that matter";
  return `The ${subject} most${to} ${named.length === 1 ? "is" : "are"} ${listed(named)}${rough}.`;
}
