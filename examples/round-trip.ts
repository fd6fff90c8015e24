// The shortest round trip from London through 17 cities, in kilometres, with Rome before Madrid.
import { type OptimizeOptions, permutation } from "@pdt-opt/core";

/** Degrees north and east. */
const cities: Record<string, [number, number]> = {
  London: [51.5, -0.1],
  Amsterdam: [52.4, 4.9],
  Athens: [38.0, 23.7],
  Berlin: [52.5, 13.4],
  Brussels: [50.8, 4.4],
  Budapest: [47.5, 19.0],
  Copenhagen: [55.7, 12.6],
  Dublin: [53.3, -6.3],
  Helsinki: [60.2, 24.9],
  Lisbon: [38.7, -9.1],
  Madrid: [40.4, -3.7],
  Oslo: [59.9, 10.8],
  Paris: [48.9, 2.4],
  Prague: [50.1, 14.4],
  Rome: [41.9, 12.5],
  Stockholm: [59.3, 18.1],
  Vienna: [48.2, 16.4],
  Warsaw: [52.2, 21.0],
};

/** Along a great circle, by the spherical law of cosines. */
function kilometres(from: string, to: string): number {
  const [a, x, b, y] = [...cities[from], ...cities[to]].map((degrees) => (degrees * Math.PI) / 180);
  return 6371 * Math.acos(Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(x - y));
}

const [home, ...away] = Object.keys(cities);
const space = { stops: permutation(away) };

export default {
  space,
  objective({ stops }) {
    const legs = [home, ...stops].map((city, i) => kilometres(city, stops[i] ?? home));
    return Math.round(legs.reduce((a, b) => a + b));
  },
  allowed: ({ stops }) => stops.indexOf("Rome") < stops.indexOf("Madrid"),
} satisfies OptimizeOptions<typeof space>;
