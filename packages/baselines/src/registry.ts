import { type Algorithm, auto, checkOptions, pdt } from "@pdt-opt/core";
import { bpso } from "./bpso/bpso.ts";
import { ga } from "./ga/ga.ts";
import { HORIZON_RULE, type Scheduled } from "./horizon.ts";
import { nsga2 } from "./nsga2/nsga2.ts";
import { randomSearch } from "./random-search.ts";
import { annealing } from "./single-parent/annealing.ts";
import { fastGa } from "./single-parent/fast-ga.ts";
import { lengler } from "./single-parent/lengler.ts";
import { onePlusOne } from "./single-parent/one-plus-one.ts";
import { umda } from "./umda.ts";

const REGISTRY: Record<string, (schedule: Scheduled) => Algorithm> = {
  auto: () => auto(),
  pdt: () => pdt(),
  "pdt-sigmoid": () => pdt({ transform: "sigmoid" }),
  "pdt-quadratic": () => pdt({ transform: "quadratic" }),
  "pdt-tanh": () => pdt({ transform: "tanh" }),
  ga: () => ga(),
  bpso,
  "bpso-s": (schedule) => bpso({ ...schedule, transfer: "s2" }),
  random: () => randomSearch(),
  "one-plus-one": () => onePlusOne(),
  "fast-ga": () => fastGa(),
  lengler: () => lengler(),
  umda: () => umda(),
  annealing,
  nsga2: () => nsga2(),
};

/** The names that `algorithmNamed` knows. */
export const algorithmNames: readonly string[] = Object.keys(REGISTRY);

/**
 * The algorithm that commands and pages call `name`, with its default settings. Give the run's
 * budget as `horizon` when it is known; an algorithm with no schedule ignores it.
 */
export function algorithmNamed(name: string, options: Scheduled = {}): Algorithm {
  checkOptions("algorithmNamed", options, { horizon: HORIZON_RULE });
  if (Object.hasOwn(REGISTRY, name)) return REGISTRY[name](options);
  const known = algorithmNames.join(", ");
  throw new RangeError(`unknown algorithm ${JSON.stringify(name)}; choose one of ${known}`);
}
