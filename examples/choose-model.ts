// Choose a model for house prices, tune it, and pick its columns, by its error on held-out sales.
import { bool, int, type OptimizeOptions, Random, real, subset, variant } from "@pdt-opt/core";

const columns = ["area", "distance", "age", "floor", "month", "door"] as const;

const space = {
  features: subset(columns, { min: 1, max: 4 }),
  model: variant({
    linear: { rate: real(0.0001, 0.3, { log: true }), epochs: int(10, 100, { step: 10 }) },
    neighbours: { count: int(1, 64, { log: true }), weighted: bool() },
    tree: { depth: int(1, 9), leafSize: int(1, 32, { log: true }) },
  }),
};

type Sale = { x: number[]; price: number };
type Model = (x: number[]) => number;

// Made-up sales, each column from 0 to 1. Only the first three bear on the price.
const random = new Random(1);
const sales = Array.from({ length: 300 }, (): Sale => {
  const x = columns.map(() => random.float());
  const price = 100 + (400 * x[0]) / (1 + 3 * x[1]) + 300 * (x[2] - 0.5) ** 2;
  return { x, price: price + 10 * random.normal() };
});

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
const meanPrice = (some: Sale[]): number => sum(some.map(({ price }) => price)) / some.length;

function fitLinear(train: Sale[], rate: number, epochs: number): Model {
  let [weights, bias] = [train[0].x.map(() => 0), 0];
  const predict: Model = (x) => bias + sum(x.map((each, j) => each * weights[j]));
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const { x, price } of train) {
      const step = rate * (price - predict(x));
      [weights, bias] = [weights.map((weight, j) => weight + step * x[j]), bias + step];
    }
  }
  return predict;
}

function fitNeighbours(train: Sale[], count: number, weighted: boolean): Model {
  return (query) => {
    const nearest = train
      .map(({ x, price }) => ({ price, square: sum(x.map((each, j) => (each - query[j]) ** 2)) }))
      .sort((a, b) => a.square - b.square)
      .slice(0, count);
    const weights = nearest.map(({ square }) => (weighted ? 1 / (square + 1e-9) : 1));
    return sum(nearest.map(({ price }, i) => price * weights[i])) / sum(weights);
  };
}

/** Splits at the median of the column that parts the prices most. */
function fitTree(train: Sale[], depth: number, leafSize: number): Model {
  const mean = meanPrice(train);
  if (depth === 0 || train.length < 2 * leafSize) return () => mean;
  const splits = train[0].x.map((_, j) => {
    const low = [...train].sort((a, b) => a.x[j] - b.x[j]);
    const high = low.splice(low.length >> 1);
    return { j, low, high, gap: Math.abs(meanPrice(high) - meanPrice(low)) };
  });
  const { j, low, high } = splits.reduce((a, b) => (b.gap > a.gap ? b : a));
  const [below, above] = [low, high].map((half) => fitTree(half, depth - 1, leafSize));
  return (x) => (x[j] < high[0].x[j] ? below(x) : above(x));
}

export default {
  space,
  maxEvaluations: 200,
  objective({ features, model }) {
    const train = sales.map(({ x, price }) => ({
      x: features.map((name) => x[columns.indexOf(name)]),
      price,
    }));
    const heldOut = train.splice(200);
    const predict =
      model.kind === "linear"
        ? fitLinear(train, model.rate, model.epochs)
        : model.kind === "tree"
          ? fitTree(train, model.depth, model.leafSize)
          : fitNeighbours(train, model.count, model.weighted);
    return Math.sqrt(
      sum(heldOut.map(({ x, price }) => (predict(x) - price) ** 2)) / heldOut.length,
    );
  },
} satisfies OptimizeOptions<typeof space>;
