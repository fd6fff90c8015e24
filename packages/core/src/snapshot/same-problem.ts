import type { AnyVariable, Space } from "@pdt-opt/encoding";
import type { Snapshot } from "../checkpoint.ts";
import type { RunConfig } from "../run/config.ts";

/** `space` with each record as a list, since the order of its variables and kinds fixes the genes. */
function inOrder(space: Space): unknown {
  if (typeof space.type !== "string") {
    return Object.entries(space).map(([name, part]) => [name, inOrder(part)]);
  }
  const variable = space as AnyVariable;
  return "of" in variable ? { ...variable, of: inOrder(variable.of) } : variable;
}

/** The order of a variable's fields does not matter. */
function spaceKey(space: Space): string {
  const sorted = (_: string, part: unknown): unknown =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.entries(part)
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .filter(([, v]) => v !== undefined)
      : part;
  return JSON.stringify(inOrder(space), sorted);
}

export function checkSameProblem(
  { options, objectives, seed, instances }: RunConfig,
  snapshot: Snapshot,
): void {
  const refuse = (why: string): never => {
    throw new RangeError(`cannot resume: ${why}`);
  };
  if (typeof snapshot.version !== "number" || !snapshot.found || !snapshot.search) {
    refuse("this is not a snapshot of a run");
  }
  if (snapshot.version !== 1) refuse(`format ${snapshot.version} needs a newer release`);
  if (spaceKey(snapshot.space) !== spaceKey(options.space)) {
    refuse(
      "the saved run is of another problem: its space differs. To widen or narrow a space, start a new run with the old one's results as known (--from)",
    );
  }
  if (JSON.stringify(snapshot.directions) !== JSON.stringify(objectives?.directions)) {
    const goal = snapshot.directions
      ? `the directions ${JSON.stringify(snapshot.directions)}`
      : "one objective";
    refuse(`the saved run is of another problem: it has ${goal}`);
  }
  if (!objectives && snapshot.direction !== (options.direction ?? "minimize")) {
    refuse(`the saved run is of another problem: its direction is ${snapshot.direction}`);
  }
  const saved = snapshot.found.instances;
  // A file that has lost its snapshot does not list them.
  if (
    snapshot.search.state !== null &&
    JSON.stringify(saved) !== JSON.stringify(instances?.stored)
  ) {
    const count = typeof saved === "object" ? saved.length : saved;
    refuse(
      count === undefined
        ? "the saved run is of another problem: it has no instances"
        : `the saved run is of another problem: its ${count} instances are not these. To change them, start a new run with the old one's results as known (--from)`,
    );
  }
  if (snapshot.seed !== seed) refuse(`the saved run has seed ${snapshot.seed}, not ${seed}`);
}
