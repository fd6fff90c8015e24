// Every feature with every other. DRAWS=3000 runs many more than the usual share, from FIRST_DRAW on.
import { createCodec } from "@pdt-opt/encoding";
import { expect, it } from "vitest";
import { randomProblem } from "./conformance/random-problem.ts";
import { evaluationFromJson, toJson } from "./evaluation/json.ts";
import {
  nonDominatedRanks,
  optimize,
  optimizePareto,
  pdt,
  Random,
  randomizeGenome,
} from "./index.ts";

const { DRAWS = 40, FIRST_DRAW = 0 } = process.env;
const spell = (data) => JSON.stringify(toJson(data));

/** A number from 0 to 1 that is fixed for a candidate, and unrelated to its value. */
function hash(candidate, salt) {
  let mixed = salt;
  for (const char of spell(candidate)) mixed = Math.imul(mixed ^ char.charCodeAt(0), 0x9e3779b1);
  return (mixed >>> 8) / 2 ** 24;
}

function draw(random) {
  const chance = (p) => random.float() < p;
  const { space, seed, objective: value } = randomProblem(random, false);
  const codec = createCodec(space);
  const objectives = chance(0.35) ? ["a", "b", "c"].slice(0, 2 + random.below(2)) : undefined;
  const [fails, ownConstraint, expensive] = [chance(0.4), chance(0.3), chance(0.2)];
  const noisy = !objectives && chance(0.2);
  function objective(candidate) {
    if (fails && hash(candidate, 1) < 0.15) throw new Error("broke");
    const values = objectives?.map((name, k) => [
      name,
      k ? Math.round(9 * hash(candidate, k + 4)) : value(candidate),
    ]);
    return {
      ...(values ? { values: Object.fromEntries(values) } : { value: value(candidate) }),
      ...(ownConstraint && { constraints: [hash(candidate, 2) - 0.7] }),
      metrics: { tag: hash(candidate, 9) },
    };
  }
  const anyCandidate = () => {
    const genome = codec.allocate();
    randomizeGenome(genome, codec, random);
    return codec.decode(genome);
  };
  const numeric = chance(0.5);
  const allowed = chance(0.3) ? (c) => (numeric ? hash(c, 3) - 0.6 : hash(c, 3) <= 0.6) : undefined;
  const permitted = (candidate) => !allowed || hash(candidate, 3) <= 0.6;
  const some = (p) => (chance(p) ? Array.from({ length: 5 }, anyCandidate).filter(permitted) : []);
  const known = some(0.3)
    .filter((candidate) => !fails || hash(candidate, 1) >= 0.15)
    .map((candidate) => ({ candidate, ...objective(candidate) }));
  const directions = objectives?.map((name) => [name, chance(0.5) ? "minimize" : "maximize"]);
  const fallback = anyCandidate();
  const options = {
    space,
    seed,
    ...(directions
      ? { directions: Object.fromEntries(directions) }
      : { direction: chance(0.5) ? "minimize" : "maximize", noisy }),
    ...(!objectives && chance(0.25) && { algorithm: pdt({ populationSize: 6 }) }),
    constraints: chance(0.3) ? (candidate) => [(value(candidate) % 7) - 4] : undefined,
    repair: chance(0.15)
      ? (candidate) => (hash(candidate, 8) < 0.3 ? fallback : candidate)
      : undefined,
    allowed,
    known,
    initial: some(0.25),
    expensive,
    keepBusy: chance(0.4),
    batchSize: chance(0.3) ? 1 + random.below(12) : undefined,
    maxEvaluations: 1 + random.below(expensive ? 40 : 200),
    onWarning() {},
  };
  const stops = Array.from({ length: random.below(4) }, () => ({
    after: 1 + random.below(30),
    killed: chance(0.5),
  }));
  return {
    options,
    objective,
    permitted,
    stops,
    way: ["sync", "async", "batches", "singles"][random.below(4)],
  };
}

function outcomeOf(objective, candidate) {
  try {
    return objective(candidate);
  } catch (error) {
    return { error };
  }
}

/** The options that evaluate in that way, with results in a random order. */
function evaluating(way, objective, random) {
  const turns = async () => {
    for (let left = random.below(12); left > 0; left--) await undefined;
  };
  if (way === "sync") return { objective };
  if (way === "async")
    return { concurrency: 5, objective: (c) => turns().then(() => objective(c)) };
  async function evaluate(candidates, { report }) {
    await Promise.all(
      candidates.map((c, i) => turns().then(() => report(i, outcomeOf(objective, c)))),
    );
  }
  return {
    evaluator: { open: () => ({ evaluate, ...(way === "singles" && { capacity: () => 7 }) }) },
  };
}

/** Runs to the end through each stop. A kill leaves an old snapshot, and the results since. */
async function runThrough({ options, objective, stops, way }, random) {
  const saved = { snapshot: undefined, evaluations: [] };
  for (const { after, killed } of [...stops, { after: Infinity, killed: false }]) {
    const stop = new AbortController();
    let [run, arrivals] = [undefined, 0];
    const save = () => {
      saved.snapshot = JSON.parse(JSON.stringify(run.snapshot()));
    };
    const checkpoint = {
      load: () =>
        saved.snapshot && { ...saved, evaluations: saved.evaluations.map(evaluationFromJson) },
      begin(given) {
        run = given;
        save();
      },
      arrived() {
        saved.evaluations.push(toJson(run.arrival()));
        if (random.below(10) === 0) save();
        if (++arrivals === after) stop.abort();
      },
      close: () => run && !killed && save(),
    };
    const all = {
      ...options,
      ...evaluating(way, objective, random),
      checkpoint,
      signal: stop.signal,
    };
    const ending = await (options.directions ? optimizePareto : optimize)(all).catch(
      (error) => error,
    );
    if (after === Infinity)
      return { ending, evaluations: saved.evaluations.map(evaluationFromJson) };
    if (ending instanceof Error) expect(ending.message).toMatch(/failed|allowed refused/);
  }
}

function checkAnswer({ options }, result, evaluations) {
  const violationOf = ({ candidate, constraints = [] }) =>
    Math.max(0, ...constraints, ...(options.constraints?.(candidate) ?? []));
  const feasible = [...options.known, ...evaluations].filter(
    (each) => !each.error && violationOf(each) === 0,
  );
  expect(result.feasible).toBe(feasible.length > 0);
  if (feasible.length === 0) return;
  if (options.directions) {
    const signs = Object.entries(options.directions).map(([name, each]) => [
      name,
      each === "minimize" ? 1 : -1,
    ]);
    const ranks = nonDominatedRanks(
      feasible.map(({ values }) => signs.map(([name, sign]) => sign * values[name])),
    );
    const front = feasible.filter((_, i) => ranks[i] === Math.min(...ranks));
    const names = (members) => members.map(({ candidate }) => spell(candidate)).sort();
    expect(names(result.front)).toEqual([...new Set(names(front))]);
  } else {
    const best = options.direction === "minimize" ? Math.min : Math.max;
    expect(result.value).toBe(best(...feasible.map(({ value }) => value)));
    expect(result.metrics).toEqual({ tag: hash(result.best, 9) });
  }
}

/** Rare meetings: a noisy mean of zero, and one candidate under two genomes around a kill. */
const RARE_DRAWS = [680, 606, 641, 2642];
const draws = Array.from({ length: Number(DRAWS) }, (_, i) => i + Number(FIRST_DRAW));

it.each([...new Set([...draws, ...RARE_DRAWS])])("keeps every law in draw %i", async (number) => {
  const random = new Random(number);
  const drawn = draw(random);
  const { options, objective, permitted } = drawn;
  const { ending, evaluations } = await runThrough(drawn, random);
  const candidates = evaluations.map(({ candidate }) => spell(candidate));

  expect(evaluations.filter(({ candidate }) => !permitted(candidate))).toEqual([]);
  expect(evaluations.map((each) => each.number).sort((a, b) => a - b)).toEqual(
    evaluations.map((_, i) => i + 1),
  );
  if (!options.noisy) {
    expect(options.known.filter(({ candidate }) => candidates.includes(spell(candidate)))).toEqual(
      [],
    );
    if (!options.algorithm) expect(new Set(candidates).size).toBe(candidates.length);
  }
  if (ending instanceof Error) {
    expect(evaluations.filter(({ error }) => !error)).toEqual([]);
    expect(ending.message).toMatch(/failed|allowed refused/);
    return;
  }
  expect(ending.evaluations).toBe(evaluations.length);
  expect(ending.failures).toBe(evaluations.filter(({ error }) => error).length);
  if (ending.stopReason !== "exhausted") expect(ending.evaluations).toBe(options.maxEvaluations);
  else if (!options.repair && !options.allowed && !options.algorithm) {
    const size = createCodec(options.space).structure?.size;
    const distinct = new Set([
      ...candidates,
      ...options.known.map(({ candidate }) => spell(candidate)),
    ]).size;
    if (size !== undefined) expect(distinct).toBe(size);
  }
  if (!options.noisy) checkAnswer(drawn, ending, evaluations);
  if (!options.keepBusy) {
    expect(ending).toEqual(
      await (options.directions ? optimizePareto : optimize)({ ...options, objective }),
    );
  }
});
