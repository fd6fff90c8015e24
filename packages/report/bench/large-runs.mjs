// The CPU time and the size of a report on very long and very wide runs, beside the time of making
// their evaluations up. Usage: node bench/large-runs.mjs [name]
import { array, bits, Random, real } from "@pdt-opt/core";
import { createRunLog, renderReport, runReport } from "@pdt-opt/report";

const reals = (length) => ({
  space: array(real(0, 1), length),
  draw: (random) => Array.from({ length }, () => random.float()),
});
const rugged = (x) => x[0] ** 2 + Math.sin(20 * x[1] * x[2]) + (x[3] > 0.5 ? x[4] : 0);

function front(count) {
  const names = [..."abcdef"].slice(0, count);
  return {
    ...reals(10),
    directions: Object.fromEntries(names.map((name) => [name, "minimize"])),
    // Nearly every point lies on the front, which is the most work.
    score(x) {
      const length = Math.hypot(...x.slice(0, count)) / (1 + x[9] / 1000);
      const values = Object.fromEntries(names.map((name, k) => [name, x[k] / length]));
      return { value: values.a, values };
    },
  };
}

const RUNS = {
  long: { ...reals(10), evaluations: 1e6, score: (x) => ({ value: rugged(x) }) },
  exact: { ...reals(10), noisy: false, evaluations: 1e6, score: (x) => ({ value: rugged(x) }) },
  wide: { ...reals(1000), evaluations: 1e4, score: (x) => ({ value: rugged(x) }) },
  bits: {
    space: bits(1000),
    draw: (random) => Uint8Array.from({ length: 1000 }, () => random.below(2)),
    evaluations: 1e4,
    score: (x) => ({ value: x.reduce((sum, bit, i) => sum + bit / (1 + i), 0) }),
  },
  front2: { ...front(2), evaluations: 1e6 },
  front3: { ...front(3), evaluations: 1e6 },
  front6: { ...front(6), evaluations: 1e6 },
};

async function cpuSeconds(work) {
  const before = process.cpuUsage();
  await work();
  return process.cpuUsage(before).user / 1e6;
}

const rows = {};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RUNS)) {
  const { draw, score, evaluations, ...problem } = RUNS[name];
  function feed(add) {
    const random = new Random(1);
    for (let number = 1; number <= evaluations; number++) {
      const candidate = draw(random);
      add({ number, candidate, violation: 0, ...score(candidate) });
    }
  }
  const log = createRunLog(problem);
  let page;
  const making = await cpuSeconds(() => feed(() => {}));
  const logging = (await cpuSeconds(() => feed(log.add))) - making;
  const reporting = await cpuSeconds(async () => {
    const analysis = log.analyze();
    page = (await renderReport(runReport(analysis.result, { analysis })))["report.html"];
  });
  const seconds = Object.entries({ making, logging, reporting }).map(([k, s]) => [k, s.toFixed(1)]);
  rows[name] = { ...Object.fromEntries(seconds), MB: (Buffer.byteLength(page) / 1e6).toFixed(2) };
}
console.table(rows);
