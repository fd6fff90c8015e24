// Every feature with every other. DRAWS=3000 runs many more than the usual share, from FIRST_DRAW on.
import { createCodec } from "@pdt-opt/encoding";
import { expect, it } from "vitest";
import { randomProblem } from "./conformance/random-problem.ts";
import { evaluationFromJson, toJson } from "./evaluation/json.ts";
import {
  createRanking,
  nonDominatedRanks,
  optimize,
  optimizePareto,
  pdt,
  Random,
  randomizeGenome,
  rankSavedRun,
} from "./index.ts";

const { DRAWS = 40, FIRST_DRAW = 0 } = process.env;
const spell = (data) => JSON.stringify(toJson(data));

/** A number from 0 to 1 that is fixed for a candidate, and unrelated to its value. */
function hash(candidate, salt) {
  let mixed = salt;
  for (const char of spell(candidate)) mixed = Math.imul(mixed ^ char.charCodeAt(0), 0x9e3779b1);
  return (mixed >>> 8) / 2 ** 24;
}

/** Noise and instances have a stream of their own. */
function drawRace(random) {
  const chance = (p) => random.float() < p;
  const instances = chance(0.3) ? [1, 2, 7, ["a", "b", "c"], 40][random.below(5)] : undefined;
  return {
    instances,
    noisy: chance(0.2),
    deviation: chance(0.8) ? 10 ** (random.float() * 3 - 2) : 0,
    patience: chance(0.15) ? 15 : undefined,
  };
}

function draw(random, race) {
  const chance = (p) => random.float() < p;
  const { space, seed, objective: value } = randomProblem(random, false);
  const codec = createCodec(space);
  const objectives = chance(0.35) ? ["a", "b", "c"].slice(0, 2 + random.below(2)) : undefined;
  const [fails, ownConstraint, expensive] = [chance(0.4), chance(0.3), chance(0.2)];
  const noisy = (!objectives && chance(0.2)) || race.noisy;
  const { instances } = race;
  const races = noisy || instances !== undefined;
  /** Its noise is fixed by the evaluation's number, so that a resume meets the same. */
  function objective(candidate, instance, number) {
    const luck = (salt) => hash([candidate, instance, noisy && number], salt);
    if (fails && (races && number ? luck(1) : hash(candidate, 1)) < 0.15) throw new Error("broke");
    const error = (k) =>
      races ? race.deviation * (luck(11 + k) + 20 * Number(luck(12) < 0.1)) : 0;
    const values = objectives?.map((name, k) => [
      name,
      (k ? Math.round(9 * hash(candidate, k + 4)) : value(candidate)) + error(k),
    ]);
    return {
      ...(values ? { values: Object.fromEntries(values) } : { value: value(candidate) + error(0) }),
      ...(ownConstraint && {
        constraints: [hash(candidate, 2) - 0.7 + (races ? 0.2 * luck(2) : 0)],
      }),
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
    .map((candidate) => ({
      candidate,
      instance: instances && (instances[0] ?? 1),
      ...objective(candidate),
    }));
  const directions = objectives?.map((name) => [name, chance(0.5) ? "minimize" : "maximize"]);
  const fallback = anyCandidate();
  const options = {
    space,
    seed,
    ...(directions
      ? { directions: Object.fromEntries(directions) }
      : { direction: chance(0.5) ? "minimize" : "maximize" }),
    noisy,
    instances,
    patience: races ? race.patience : undefined,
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
    races,
    stops,
    way: ["sync", "async", "batches", "singles"][random.below(4)],
  };
}

function outcomeOf(objective, ...given) {
  try {
    return objective(...given);
  } catch (error) {
    return { error };
  }
}

/** The options that evaluate in that way, with results in a random order. */
function evaluating(way, { objective, options }, random) {
  const turns = async () => {
    for (let left = random.below(12); left > 0; left--) await undefined;
  };
  let number: number | undefined;
  const listeners = options.noisy ? [{ onStart: (started) => (number = started.number) }] : [];
  if (way === "sync")
    return { listeners, objective: (c, on) => objective(c, on?.instance, number ?? 1) };
  if (way === "async") {
    const later = (c, on, own = number ?? 1) => turns().then(() => objective(c, on?.instance, own));
    return { listeners, concurrency: 5, objective: later };
  }
  async function evaluate(candidates, { report, instances, numbers }) {
    const outcome = (i) => outcomeOf(objective, candidates[i], instances?.[i], numbers[i]);
    await Promise.all(candidates.map((_, i) => turns().then(() => report(i, outcome(i)))));
  }
  return {
    evaluator: { open: () => ({ evaluate, ...(way === "singles" && { capacity: () => 7 }) }) },
  };
}

/** Runs to the end through each stop. A kill leaves an old snapshot, and the results since. */
async function runThrough(drawn, random) {
  const { options, stops, way } = drawn;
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
      ...evaluating(way, drawn, random),
      checkpoint,
      signal: stop.signal,
    };
    const ending = await (options.directions ? optimizePareto : optimize)(all).catch(
      (error) => error,
    );
    if (after === Infinity)
      return {
        ending,
        snapshot: saved.snapshot,
        evaluations: saved.evaluations.map(evaluationFromJson),
      };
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

/** The run, its checkpoint and a list of its evaluations agree. */
function checkRace({ options }, { stopReason, ...result }, snapshot, evaluations) {
  expect(result.evaluations).toBeLessThanOrEqual(options.maxEvaluations);
  expect(rankSavedRun({ snapshot, evaluations }).result()).toEqual(result);
  if (options.keepBusy) return;
  if (!options.noisy) {
    // Until one has finished, a candidate that failed may be tried on an instance again.
    const cells = evaluations
      .filter(({ error }) => !error)
      .map(({ candidate, instance }) => spell([candidate, instance]));
    expect(new Set(cells).size).toBe(cells.length);
  }
  const ranking = createRanking(options);
  const known = (snapshot.found.known ?? []).map(evaluationFromJson);
  for (const each of [...known, ...evaluations.toSorted((a, b) => a.number - b.number)])
    ranking.add(each);
  const answer = ({ best, value, front }) => spell({ best, value, front });
  expect(answer(ranking.result())).toBe(answer(result));
}

/** Rare meetings: a noisy mean of zero, and one candidate under two genomes around a kill. */
const RARE_DRAWS = [680, 606, 641, 2642];
const draws = Array.from({ length: Number(DRAWS) }, (_, i) => i + Number(FIRST_DRAW));

it.each([...new Set([...draws, ...RARE_DRAWS])])("keeps every law in draw %i", async (number) => {
  const random = new Random(number);
  const rare = RARE_DRAWS.includes(number);
  const drawn = draw(random, rare ? { deviation: 0 } : drawRace(new Random(-1 - number)));
  const { options, permitted, races } = drawn;
  const { ending, snapshot, evaluations } = await runThrough(drawn, random);
  const candidates = evaluations.map(({ candidate }) => spell(candidate));

  expect(evaluations.filter(({ candidate }) => !permitted(candidate))).toEqual([]);
  expect(evaluations.map((each) => each.number).sort((a, b) => a - b)).toEqual(
    evaluations.map((_, i) => i + 1),
  );
  if (!races) {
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
  if (!["exhausted", "patience"].includes(ending.stopReason))
    expect(ending.evaluations).toBe(options.maxEvaluations);
  else if (!races && !options.repair && !options.allowed && !options.algorithm) {
    const size = createCodec(options.space).structure?.size;
    const distinct = new Set([
      ...candidates,
      ...options.known.map(({ candidate }) => spell(candidate)),
    ]).size;
    if (size !== undefined) expect(distinct).toBe(size);
  }
  if (races) checkRace(drawn, ending, snapshot, evaluations);
  else checkAnswer(drawn, ending, evaluations);
  if (!options.keepBusy) {
    const unbroken = { ...options, ...evaluating("sync", drawn, random) };
    expect(ending).toEqual(await (options.directions ? optimizePareto : optimize)(unbroken));
  }
});
