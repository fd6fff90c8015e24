import { describe, expect, it } from "vitest";
import {
  array,
  bits,
  choice,
  createSearch,
  optimizeSync,
  permutation,
  Random,
  real,
  shares,
  variant,
} from "../../index.ts";
import { autoWith } from "../auto.ts";
import { SINGLE_OBJECTIVE, STRATEGIES } from "./plan.ts";

const squares = (x) => Array.from(x).reduce((sum, each, i) => sum + (each - (i % 2)) ** 2, 0);
const reals = { space: array(real(-5, 5), 3), objective: squares };
const flags = { space: bits(40), objective: squares };

/** For each strategy, a problem of its kind and a value that it must reach with no other's help. */
const CASES = {
  annealing: [
    { space: permutation(12), objective: (x) => x.filter((item, i) => item !== i).length },
    0,
  ],
  cmaEs: [reals, 1e-4],
  lagrangian: [{ ...flags, constraints: (x) => [x[1] + x[3] - 1] }, 1],
  localSearch: [flags, 0],
  longChoices: [
    {
      space: { a: choice([...Array(300).keys()]), b: choice([...Array(300).keys()]) },
      objective: ({ a, b }) => a + b,
    },
    0,
  ],
  pyramid: [flags, 0],
  sampler: [flags, 0],
  shares: [{ space: shares(6), objective: (x) => 1 - x[2] }, 1e-3],
  spaceFilling: [
    { space: array(real(0, 1), 2), objective: ([x, y]) => Number(x > 0.04 || y > 0.05) },
    0,
  ],
  sqp: [{ ...reals, constraints: (x) => [1 - x[0]] }, 1.001],
  surrogate: [{ ...reals, expensive: true, maxEvaluations: 60 }, 1e-2],
  variants: [
    {
      space: variant({ a: { x: real(0, 1) }, b: { x: array(real(-5, 5), 3) } }),
      objective: ({ kind, x }) => (kind === "a" ? 1 + x : squares(x)),
    },
    1e-3,
  ],
};

/** A strategy alone. What it runs on a part of the space is the whole of `auto`. */
function alone(strategy) {
  const nested = autoWith(SINGLE_OBJECTIVE);
  const withNested = (method) =>
    method && ((...args) => method(...args.slice(0, -1), { ...args.at(-1), nested }));
  const { ask, tell, observe } = strategy;
  const own = {
    ...strategy,
    ask: withNested(ask),
    tell: withNested(tell),
    observe: withNested(observe),
  };
  return autoWith({ ...SINGLE_OBJECTIVE, strategies: [own] });
}

describe.each(Object.entries(STRATEGIES))("%s", (name, strategy) => {
  const [problem, target] = CASES[name];

  it("solves a problem of its kind alone", () => {
    const options = {
      maxEvaluations: 1500,
      ...problem,
      algorithm: alone(strategy),
      seed: 1,
      target,
    };
    expect(optimizeSync(options).value).toBeLessThanOrEqual(target);
  });

  it("hears once of each proposal, in any order, and changes nothing to state its demand", () => {
    const [open, random] = [new Set(), new Random(1)];
    const watched = {
      ...strategy,
      demand(state, context) {
        const before = JSON.stringify(state);
        const demand = strategy.demand(state, context);
        expect(JSON.stringify(state) === before).toBe(true);
        return demand;
      },
      ask(state, genome, context) {
        const tag = strategy.ask(state, genome, context);
        const wrapped = tag === undefined ? undefined : { tag };
        if (wrapped) open.add(wrapped);
        return wrapped;
      },
      tell(state, wrapped, result, context) {
        expect(open.delete(wrapped)).toBe(true);
        told++;
        strategy.tell(state, wrapped.tag, result, context);
      },
    };
    let told = 0;
    const { objective, ...options } = problem;
    const search = createSearch({
      ...options,
      maxEvaluations: 60,
      algorithm: alone(watched),
      seed: 1,
    });
    const waiting = Array.from({ length: 6 }, () => search.askOne());
    while (waiting.length > 0) {
      const [{ number, candidate }] = waiting.splice(random.below(waiting.length), 1);
      search.tellOne(number, objective(candidate));
      const next = search.askOne();
      if (next) waiting.push(next);
    }
    expect(told).toBeGreaterThan(20);
    expect(open.size).toBe(0);
  });
});
