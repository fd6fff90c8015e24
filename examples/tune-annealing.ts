// Tune a simulated annealing for round trips, over 40 maps of 20 to 137 towns. Each evaluation is one
// run of the heuristic on one map, and poor settings are dropped after two or three.
import { bool, type Candidate, Random, real } from "@pdt-opt/core";

const MOVES_PER_TOWN = 150;

const space = {
  // The first temperature, as a share of the distance between neighbouring towns.
  temperature: real(0.001, 100, { log: true }),
  // The last temperature, as a share of the first.
  cooling: real(0.0001, 1, { log: true }),
  // The longest stretch that a move reverses, as a share of the trip.
  reach: real(0.02, 1),
  nearestFirst: bool(),
};

type Town = readonly [x: number, y: number];

/** Map `number` has the same towns every time. */
function mapOf(number: number): Town[] {
  const random = new Random(number);
  return Array.from({ length: 17 + 3 * number }, () => [
    100 * random.float(),
    100 * random.float(),
  ]);
}

function distance(a: Town, b: Town): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

function nearestFirst([first, ...rest]: Town[]): Town[] {
  const trip = [first];
  while (rest.length > 0) {
    const distances = rest.map((town) => distance(trip[trip.length - 1], town));
    trip.push(...rest.splice(distances.indexOf(Math.min(...distances)), 1));
  }
  return trip;
}

const random = new Random(1);

/** The length of the trip that one run finds. */
function anneal(settings: Candidate<typeof space>, towns: Town[]): number {
  const trip = settings.nearestFirst ? nearestFirst(towns) : random.shuffle(towns);
  const count = trip.length;
  const moves = MOVES_PER_TOWN * count;
  const at = (place: number): Town => trip[place % count];
  let temperature = (settings.temperature * 100) / Math.sqrt(count);
  const factor = settings.cooling ** (1 / moves);
  for (let move = 0; move < moves; move++) {
    const i = random.below(count);
    const j = i + 2 + random.below(Math.ceil((settings.reach * count) / 2));
    const before = distance(at(i), at(i + 1)) + distance(at(j), at(j + 1));
    const after = distance(at(i), at(j)) + distance(at(i + 1), at(j + 1));
    if (after - before < temperature * random.exponential()) {
      for (let a = i + 1, b = j; a < b; a++, b--)
        [trip[a % count], trip[b % count]] = [at(b), at(a)];
    }
    temperature *= factor;
  }
  return trip.reduce((sum, town, place) => sum + distance(town, at(place + 1)), 0);
}

export default {
  space,
  instances: 40,
  // The heuristic is random, so a second run on one map gives another length.
  noisy: true,
  maxEvaluations: 1000,
  objective: (settings: Candidate<typeof space>, { instance }: { instance: number }): number =>
    anneal(settings, mapOf(instance)),
};
