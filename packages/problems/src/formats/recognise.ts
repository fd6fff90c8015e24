import type { Instance } from "../instance.ts";
import { dimacsCnf, wcnf2022, wcnfOld } from "./dimacs.ts";
import type { Format, Opening } from "./format.ts";
import { kpJooken } from "./kp-jooken.ts";
import { kpPisinger } from "./kp-pisinger.ts";
import { kpPlain } from "./kp-plain.ts";
import { orlibBqp } from "./orlib-bqp.ts";
import { orlibMknap } from "./orlib-mknap.ts";
import { orlibMknap2 } from "./orlib-mknap2.ts";
import { orlibRail } from "./orlib-rail.ts";
import { orlibScp } from "./orlib-scp.ts";
import { qbsolv } from "./qbsolv.ts";
import { quboSparse } from "./qubo-sparse.ts";
import { rudy } from "./rudy.ts";
import { steinerTriples } from "./steiner-triples.ts";

/** A damaged file gets the error of the first that it resembles, so the loosest come last. */
export const FORMATS = {
  "dimacs-cnf": dimacsCnf,
  "wcnf-old": wcnfOld,
  qbsolv,
  "orlib-mknap2": orlibMknap2,
  "kp-pisinger": kpPisinger,
  "wcnf-2022": wcnf2022,
  "orlib-bqp": orlibBqp,
  "kp-jooken": kpJooken,
  "orlib-mknap": orlibMknap,
  "orlib-rail": orlibRail,
  "qubo-sparse": quboSparse,
  "steiner-triples": steinerTriples,
  rudy,
  "kp-plain": kpPlain,
  "orlib-scp": orlibScp,
} satisfies Record<string, Format>;

type Name = keyof typeof FORMATS;

const NAMES = Object.keys(FORMATS) as Name[];

/** With fewer edges than this, a graph's weights can easily all pass for further vertices. */
const TELLING_TRIPLES = 5;

/** A text as one format reads it. */
export interface Reading {
  readonly format: Name;
  readonly instances: Instance[];
  readonly warnings?: string[];
}

export function attempt(format: Name, text: string): Reading | SyntaxError {
  try {
    return { format, instances: FORMATS[format].read(text) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return new SyntaxError(`${error.message} (read as ${format})`);
  }
}

/** Every list of triples is also a graph's lines `from to weight`. */
function graphOrTriples(graph: Reading, triples: Reading | undefined): Reading {
  const cover = triples?.instances[0];
  if (cover?.kind !== "setcover" || cover.data.rows.length < TELLING_TRIPLES) return graph;
  const warning =
    "the file was read as a Max-Cut, but each weight could also be a third vertex: if it is a set cover of triples, set the format option to steiner-triples";
  return { ...graph, warnings: [warning] };
}

/** The one reading of `text`, if there is any. Throws if there are several. */
export function recognise(text: string): Reading | undefined {
  const readings = NAMES.map((name) => attempt(name, text)).filter(
    (reading): reading is Reading => "format" in reading,
  );
  const triples = readings.find(({ format }) => format === "steiner-triples");
  const plausible = readings.filter(
    ({ format, instances }) => FORMATS[format].plausible?.(instances, text) ?? true,
  );
  const isSystem = triples !== undefined && plausible.includes(triples);
  const fits = plausible.filter(({ format }) => !(isSystem && format === "rudy"));
  if (fits.length > 1) {
    const choices = fits.map(({ format }) => format).join(" or ");
    throw new SyntaxError(`the file can be read as ${choices}: say which with the format option`);
  }
  return fits[0]?.format === "rudy" ? graphOrTriples(fits[0], triples) : fits[0];
}

/** The fault of a text that no format reads, by the format that it was probably meant as. */
export function likelyFault(opening: Opening, text: string): SyntaxError | undefined {
  for (const name of NAMES) {
    const reading = FORMATS[name].resembles(opening, text) && attempt(name, text);
    if (reading instanceof SyntaxError) return reading;
  }
  return undefined;
}
