import { describe, expect, it } from "vitest";
import { inMemory } from "../../test/in-memory.ts";
import {
  bits,
  createRanking,
  createSearch,
  type Evaluation,
  evaluationFromJson,
  evaluationToJson,
  int,
  optimizePareto,
  optimizeSync,
  pdt,
  Random,
  type RankingOptions,
  rankSavedRun,
  real,
} from "../index.ts";

const stored = (evaluation) =>
  evaluationFromJson(JSON.parse(JSON.stringify(evaluationToJson(evaluation))));

function rank(evaluations: Iterable<Evaluation<unknown>>, options?: RankingOptions) {
  const ranking = createRanking(options);
  for (const each of evaluations) ranking.add(each);
  return ranking;
}

/** Evaluations of `{ x }`, from pairs of x and value. */
const rows = (...pairs: number[][]) =>
  pairs.map(([x, value, violation = 0], i) => ({
    number: i + 1,
    candidate: { x },
    value,
    violation,
  }));

describe("a run, its evaluations and its checkpoint agree", () => {
  const space = { b: bits(5), n: int(0, 6) };
  const cost = ({ b, n }) => b.reduce((sum, bit, i) => sum + bit * 2 ** -i, (n - 3) ** 2);
  const variants = {
    plain: {},
    constrained: { constraints: ({ b, n }) => [1 - b[0], n - 2] },
    infeasible: { constraints: ({ n }) => [1 + n] },
  };

  it.each(Object.entries(variants))("with noise and failures: %s", (_, extra) => {
    for (let seed = 1; seed <= 12; seed++) {
      const [random, checkpoint, noisy] = [new Random(seed), inMemory(), seed % 3 > 0];
      const direction = seed % 2 ? "minimize" : "maximize";
      const evaluations = [];
      const result = optimizeSync({
        ...{ space, seed, noisy, direction, checkpoint, maxEvaluations: 300, ...extra },
        ...(seed % 4 > 0 && { algorithm: pdt({ populationSize: 10 }) }),
        expensive: false,
        objective(candidate) {
          if (candidate.n === 5 || (noisy && random.below(10) === 0)) throw new Error("broke");
          const value = cost(candidate) + (noisy ? 3 * random.float() : 0);
          return { value, metrics: { n: candidate.n } };
        },
        onEvaluation: (evaluation) => evaluations.push(evaluation),
      });
      const { stopReason, ...saved } = result;
      const { seed: _seed, iterations, ...listed } = saved;
      expect(rankSavedRun(checkpoint.saved()).result()).toEqual(saved);
      expect(rank(evaluations, { direction }).result()).toMatchObject(listed);
      expect(rank(evaluations.map(stored), { direction }).result()).toMatchObject({
        ...listed,
        best: { ...result.best, b: [...result.best.b] },
      });

      const own = evaluations.filter(
        ({ state, confirms = false, candidate: { b, n } }) =>
          state === "finished" &&
          confirms === noisy &&
          `${b} ${n}` === `${result.best.b} ${result.best.n}`,
      );
      expect(result.value).toBeCloseTo(own.reduce((sum, { value }) => sum + value / own.length, 0));
      if (noisy) expect(result.repeats).toBe(own.length);
    }
  });

  it.each(Object.entries(variants))("with several objectives: %s", async (_, extra) => {
    const directions = { cost: "minimize", n: "maximize" } as const;
    const [evaluations, checkpoint] = [[], inMemory()];
    const { stopReason, ...saved } = await optimizePareto({
      ...{
        space,
        directions,
        checkpoint,
        seed: 1,
        maxEvaluations: 150,
        expensive: false,
        ...extra,
      },
      objective: (c) => ({ values: { cost: c.n === 5 ? Number.NaN : cost(c), n: c.n } }),
      onEvaluation: (evaluation) => evaluations.push(evaluation),
    });
    const { seed, iterations, ...listed } = saved;
    expect(rankSavedRun(checkpoint.saved()).result()).toEqual(saved);
    expect(rank(evaluations, { directions }).result()).toEqual(listed);
  });

  it("when a noisy run was killed long after its snapshot", () => {
    const random = new Random(1);
    const options = { space, seed: 1, noisy: true, algorithm: pdt({ populationSize: 10 }) };
    const objective = (candidate) => cost(candidate) + random.float();
    const first = inMemory();
    optimizeSync({ ...options, objective, checkpoint: first, maxEvaluations: 95 });
    const checkpoint = inMemory(first.saved());
    const { best, value, repeats, history } = optimizeSync({
      ...options,
      objective,
      checkpoint,
      maxEvaluations: 400,
    });
    const killed = { ...checkpoint.saved(), snapshot: first.saved().snapshot };
    expect(rankSavedRun(killed).result()).toMatchObject({ best, value, repeats, history });
  });
});

describe("a list", () => {
  const replicates = rows([0.3, 1], [0.3, 9], [0.3, 8], [0.5, 4], [0.5, 4], [0.5, 4]);

  it("has repeats where rows share a candidate, in any order and as known results", () => {
    const expected = { best: { x: 0.5 }, value: 4, repeats: 3 };
    expect(rank(replicates).result()).toMatchObject(expected);
    expect(rank(replicates.toReversed()).result()).toMatchObject(expected);
    for (const noisy of [false, true]) {
      const search = createSearch({ space: { x: real(0, 1) }, known: replicates, noisy });
      expect(search.result()).toMatchObject({ ...expected, evaluations: 0 });
    }
  });

  it("goes by means where repeats are as many, and doubts a lucky single", () => {
    const spread = rows([1, -2], [1, 3], [1, 8], [2, 3.5], [2, 3.5], [2, 3.5]);
    expect(rank(spread).result()).toMatchObject({ best: { x: 1 }, value: 3 });
    const steady = Array.from({ length: 20 }, (_, i) => [1, i % 2 ? 3 : 5]);
    expect(rank(rows(...steady, [2, 3.9])).result()).toMatchObject({ best: { x: 1 } });
    expect(rank(rows(...steady, [2, 0])).result()).toMatchObject({ best: { x: 2 } });
  });

  it("is not led by a mean that rests on one wild value", () => {
    const steady = Array.from({ length: 30 }, (_, i) => [1, i % 2 ? 3.9 : 4.1]);
    const wild = rows(...steady, [2, -8], [2, 5], [2, 5], [2, 5], [2, 5]);
    expect(rank(wild).result()).toMatchObject({ best: { x: 1 } });
  });

  it("puts the feasible first, then the least violation, and an infinite value last", () => {
    const list = rows([1, Infinity], [2, 0, 5], [3, 1, 2], [4, 9], [5, 7], [6, 7]);
    expect(
      rank(list)
        .leaders()
        .map(({ number }) => number),
    ).toEqual([5, 6, 4, 3, 2, 1]);
  });

  it("counts each state as it should, and ranks only what finished", () => {
    const states = ["running", "withdrawn", "pruned", "failed"] as const;
    const list = states.map((state, i) => ({ ...rows([i, 0])[0], state }));
    expect(rank(list).result()).toBeUndefined();
    expect(rank([...list, ...rows([9, 5], [8, Number.NaN])]).result()).toMatchObject({
      best: { x: 9 },
      evaluations: 4,
      failures: 2,
    });
  });

  it("tells apart candidates that look alike, but not two spellings of one", () => {
    const long = (at: number) => Array.from({ length: 70 }, (_, i) => Number(i === at));
    const distinct = [
      1,
      "1",
      [1],
      [[1]],
      true,
      null,
      [],
      [0],
      [0, 0],
      [2],
      { a: 1 },
      { b: 1 },
      ...[0, 31, 32, 69].map(long),
    ];
    const alike = [
      { a: 0, b: long(31) },
      { b: Uint8Array.from(long(31)), a: -0 },
    ];
    const list = [...distinct, ...alike].map((candidate, i) => ({
      number: i + 1,
      candidate,
      value: i,
      violation: 0,
    }));
    expect(
      rank(list)
        .leaders()
        .map(({ repeats }) => repeats ?? 1),
    ).toEqual([...distinct.map(() => 1), 2]);
  });

  it("keeps the repeats of its best among more candidates than it remembers", () => {
    const random = new Random(1);
    const ranking = rank(rows([0, -1], [0, -1.2]));
    for (let x = 1; x < 60_000; x++) ranking.add(rows([x, random.float()])[0]);
    ranking.add(rows([0, -0.8])[0]);
    expect(ranking.result()).toMatchObject({
      best: { x: 0 },
      value: expect.closeTo(-1),
      repeats: 3,
    });
  });

  it("judges a front by means", () => {
    const directions = { a: "minimize", b: "maximize" } as const;
    const list = [
      [1, 0, 9],
      [2, 2, 6],
      [3, 1, 2],
      [1, 6, 1],
    ].map(([x, a, b]) => ({ ...rows([x, a])[0], values: { a, b } }));
    const { front } = Object(rank(list, { directions }).result());
    expect(front.map(({ candidate }) => candidate.x)).toEqual([3, 2]);
  });

  it("refuses a direction that is misspelt", () => {
    expect(() => createRanking({ direction: "max" as never })).toThrow(RangeError);
  });
});
