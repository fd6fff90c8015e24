// Ordering problems as black boxes: each is { name, family, n, cost }, and is minimised.
import { readFileSync } from "node:fs";
import { join } from "node:path";

const range = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const matrix = (n, make) => range(n, (i) => Float64Array.from(range(n, (j) => make(i, j))));
const symmetric = (m) =>
  matrix(m.length, (i, j) => (i === j ? 0 : m[Math.min(i, j)][Math.max(i, j)]));
const numbers = (text) => text.match(/-?\d+(\.\d*)?(e[+-]?\d+)?/gi).map(Number);

const tour = (distance) => (order) => {
  let length = distance[order[order.length - 1]][order[0]];
  for (let i = 1; i < order.length; i++) length += distance[order[i - 1]][order[i]];
  return length;
};

const assignment = (a, b) => (order) => {
  let sum = 0;
  for (let i = 0; i < order.length; i++) {
    const [row, other] = [a[i], b[order[i]]];
    for (let j = 0; j < order.length; j++) sum += row[j] * other[order[j]];
  }
  return sum;
};

function makespan(times) {
  const ends = new Float64Array(times.length);
  return (order) => {
    let end = 0;
    ends.fill(0);
    for (let i = 0; i < order.length; i++) {
      end = 0;
      for (let m = 0; m < times.length; m++)
        ends[m] = end = Math.max(end, ends[m]) + times[m][order[i]];
    }
    return end;
  };
}

/** TSPLIB's degrees.minutes, with its value of π. */
// biome-ignore lint/suspicious/noApproximativeNumericConstant: the distances depend on it
const radians = (x) => (3.141592 * (Math.trunc(x) + (5 * (x - Math.trunc(x))) / 3)) / 180;

const METRICS = {
  EUC_2D: (p, q) => Math.round(Math.hypot(p[0] - q[0], p[1] - q[1])),
  ATT: (p, q) => Math.ceil(Math.sqrt(((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2) / 10)),
  GEO(p, q) {
    const [a, b] = [p.map(radians), q.map(radians)];
    const [q1, q2, q3] = [a[1] - b[1], a[0] - b[0], a[0] + b[0]].map(Math.cos);
    return Math.trunc(6378.388 * Math.acos(0.5 * ((1 + q1) * q2 - (1 - q1) * q3)) + 1);
  },
};

function readTsplib(text, n) {
  const data = numbers(text.split(/NODE_COORD_SECTION|EDGE_WEIGHT_SECTION/)[1]);
  const metric = METRICS[/EDGE_WEIGHT_TYPE\s*:\s*(\w+)/.exec(text)[1]];
  const point = (i) => data.slice(3 * i + 1, 3 * i + 3);
  if (metric) return tour(matrix(n, (i, j) => metric(point(i), point(j))));
  if (text.includes("FULL_MATRIX")) return tour(matrix(n, (i, j) => data[i * n + j]));
  return tour(symmetric(matrix(n, (i, j) => data[(j * (j + 1)) / 2 + i])));
}

function readQaplib(text, n) {
  const data = numbers(text).slice(-2 * n * n);
  return assignment(...[0, n].map((first) => matrix(n, (i, j) => data[(first + i) * n + j])));
}

function readTaillard(text, n) {
  const rows = text.split("\n").filter((line) => /^[\d\s]+$/.test(line) && /\d/.test(line));
  return makespan(rows.map(numbers).filter((row) => row.length === n));
}

const KINDS = {
  tsp: ["TSP", readTsplib],
  atsp: ["TSP", readTsplib],
  qap: ["QAP", readQaplib],
  flowshop: ["Flow shop", readTaillard],
};

/** The instances that `index.csv` in `folder` lists, with their optima. */
export function publicProblems(folder) {
  const lines = readFileSync(join(folder, "index.csv"), "utf8").trim().split("\n").slice(1);
  return lines.map((line) => {
    const [file, kind, n, , , optimum] = line.split(",");
    const [family, read] = KINDS[kind];
    const cost = read(readFileSync(join(folder, file), "utf8"), Number(n));
    return { name: file.split(".")[0], family, n: Number(n), optimum: Number(optimum), cost };
  });
}

function plane(n, random) {
  const points = range(n, () => [random.below(1000), random.below(1000)]);
  return matrix(n, (i, j) => METRICS.EUC_2D(points[i], points[j]));
}

const grid = (n) =>
  matrix(
    n,
    (i, j) => Math.abs((i % 5) - (j % 5)) + Math.abs(Math.floor(i / 5) - Math.floor(j / 5)),
  );
const uniform = (n, random) => matrix(n, () => 1 + random.below(99));

/** Makers of random instances, by family. */
export const GENERATORS = {
  TSP: (n, random) => tour(plane(n, random)),
  "One-way tour": (n, random) => tour(uniform(n, random)),
  QAP: (n, random) => assignment(symmetric(uniform(n, random)), symmetric(uniform(n, random))),
  "Sparse QAP"(n, random) {
    const parents = range(n, (i) => random.below(i));
    const tree = matrix(n, (i, j) => (parents[j] === i ? 1 + random.below(99) : 0));
    return assignment(symmetric(tree), symmetric(uniform(n, random)));
  },
  "Grid layout": (n, random) =>
    assignment(grid(n), symmetric(matrix(n, () => random.below(2) * random.below(10)))),
  "Flow shop": (n, random) => makespan(range(10, () => range(n, () => 1 + random.below(99)))),
  "Linear ordering"(n, random) {
    const regret = matrix(n, () => random.below(2) * random.below(100));
    return (order) => {
      let sum = 0;
      for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) sum += regret[order[i]][order[j]];
      return sum;
    };
  },
  "Weighted tardiness"(n, random) {
    const jobs = range(n, () => [
      1 + random.below(100),
      1 + random.below(10),
      10 * n + random.below(25 * n),
    ]);
    return (order) => {
      let [time, sum] = [0, 0];
      for (let i = 0; i < n; i++) {
        const job = jobs[order[i]];
        time += job[0];
        sum += job[1] * Math.max(0, time - job[2]);
      }
      return sum;
    };
  },
  "Delivery rounds"(n, random) {
    const [distance, loads] = [plane(n + 1, random), range(n, () => 1 + random.below(20))];
    return (order) => {
      let [at, load, length] = [n, 0, 0];
      for (let i = 0; i < n; i++) {
        if (load + loads[order[i]] > 100) [length, at, load] = [length + distance[at][n], n, 0];
        length += distance[at][order[i]];
        at = order[i];
        load += loads[at];
      }
      return length + distance[at][n];
    };
  },
  "Linear arrangement"(n, random) {
    const edges = range(2 * n, () => [random.below(n), random.below(n)]);
    const place = new Int32Array(n);
    return (order) => {
      for (let i = 0; i < n; i++) place[order[i]] = i;
      return edges.reduce((sum, edge) => sum + Math.abs(place[edge[0]] - place[edge[1]]), 0);
    };
  },
};
