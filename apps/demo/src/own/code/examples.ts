const CAN = `import { bool, choice, int, real } from "pdt-optimizer";

// The cheapest can that holds 330 ml.
const price = { steel: 1, aluminium: 1.3 };

export default {
  space: {
    radius: real(2, 6),
    height: int(5, 20),
    metal: choice(["steel", "aluminium"]),
    coated: bool(),
  },
  objective: ({ radius, height, metal, coated }) =>
    2 * Math.PI * radius * (radius + height) *
    (price[metal] + (coated ? 0.2 : 0)),
  // Each must be at most 0.
  constraints: ({ radius, height, metal, coated }) => [
    330 - Math.PI * radius * radius * height,
    metal === "steel" && !coated ? 1 : 0,
  ],
  maxEvaluations: 3000,
};
`;

const JOBS = `import { array, int } from "pdt-optimizer";

// Share out jobs so that the busiest of three
// machines finishes as early as it can.
const minutes = [
  83, 71, 67, 59, 52, 47, 44, 38,
  31, 29, 23, 19, 14, 11, 8, 5,
];

export default {
  space: array(int(0, 2), minutes.length),
  objective(machineOf) {
    const load = [0, 0, 0];
    minutes.forEach((m, job) => (load[machineOf[job]] += m));
    return Math.max(...load);
  },
  maxEvaluations: 3000,
};
`;

const PULSE = `import { bits } from "pdt-optimizer";

// A radar pulse that is unlike any shift of itself.
const n = 32;

export default {
  space: bits(n),
  objective(x) {
    let energy = 0;
    for (let shift = 1; shift < n; shift++) {
      let echo = 0;
      for (let i = shift; i < n; i++) {
        echo += x[i] === x[i - shift] ? 1 : -1;
      }
      energy += echo * echo;
    }
    return energy;
  },
  maxEvaluations: 50_000,
};
`;

const QUEUE = `import { permutation } from "pdt-optimizer";

// One press prints every job. Which order leaves
// them late by the fewest hours in all?
const jobs = {
  posters: { hours: 4, due: 9, ink: "colour" },
  menus: { hours: 2, due: 4, ink: "colour" },
  invoices: { hours: 1, due: 3, ink: "black" },
  novel: { hours: 9, due: 30, ink: "black" },
  flyers: { hours: 3, due: 12, ink: "colour" },
  tickets: { hours: 2, due: 14, ink: "gold" },
  manual: { hours: 6, due: 20, ink: "black" },
  cards: { hours: 1, due: 8, ink: "gold" },
  atlas: { hours: 7, due: 34, ink: "colour" },
};

export default {
  space: { order: permutation(Object.keys(jobs)) },
  objective({ order }) {
    let [time, late, ink] = [0, 0, "black"];
    for (const job of order.map((name) => jobs[name])) {
      // A change of ink takes an hour.
      time += job.hours + (job.ink === ink ? 0 : 1);
      late += Math.max(0, time - job.due);
      ink = job.ink;
    }
    return late;
  },
  maxEvaluations: 3000,
};
`;

const CURVE = `import { int, real, variant } from "pdt-optimizer";

// Which curve fits ten weeks of sign-ups best?
// Each kind has variables of its own.
const seen = [9, 17, 41, 78, 150, 242, 325, 371, 402, 409];

const curves = {
  line: (c, t) => c.start + c.slope * t,
  growth: (c, t) => c.start * c.factor ** t,
  logistic: (c, t) =>
    c.limit / (1 + Math.exp(c.rate * (c.middle - t))),
};

export default {
  space: {
    curve: variant({
      line: { start: int(-50, 50), slope: real(0, 99) },
      growth: {
        start: int(1, 100, { log: true }),
        factor: real(1, 3, { step: 0.01 }),
      },
      logistic: {
        limit: int(100, 2000, { step: 10 }),
        rate: real(0.01, 10, { log: true }),
        middle: real(0, 20),
      },
    }),
  },
  objective: ({ curve }) =>
    Math.hypot(
      ...seen.map((y, t) => curves[curve.kind](curve, t) - y),
    ),
  maxEvaluations: 3000,
};
`;

const BEAM = `import { choice, real } from "pdt-optimizer";

// A hollow beam, a metre long, holds 100 kg at its
// end. A lighter one sags more: what is the trade?
const metals = {
  steel: { density: 7.85, stiffness: 200 },
  aluminium: { density: 2.7, stiffness: 69 },
};

export default {
  space: {
    width: real(20, 60),
    height: real(20, 100),
    wall: real(1, 8),
    metal: choice(["steel", "aluminium"]),
  },
  directions: { kg: "minimize", sag: "minimize" },
  objective({ width, height, wall, metal }) {
    const { density, stiffness } = metals[metal];
    const [w, h] = [width - 2 * wall, height - 2 * wall];
    const area = width * height - w * h;
    const inertia = (width * height ** 3 - w * h ** 3) / 12;
    const sag = 981e6 / (3 * stiffness * inertia);
    return {
      values: { kg: (density * area) / 1000, sag },
      // It may sag by 10 mm, and must not buckle.
      constraints: [sag - 10, height / wall - 40],
    };
  },
  maxEvaluations: 2000,
};
`;

/** What the editor can start from. */
export const EXAMPLES = {
  can: CAN,
  jobs: JOBS,
  pulse: PULSE,
  queue: QUEUE,
  curve: CURVE,
  beam: BEAM,
};
