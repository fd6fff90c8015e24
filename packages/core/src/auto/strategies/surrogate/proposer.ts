import type { Genome } from "@pdt-opt/encoding";
import { listPending } from "../../portfolio/pending.ts";
import type { StrategyContext } from "../../strategy.ts";
import { type FeatureSpace, featureSpaceOf } from "./feature-space.ts";
import { designPoint } from "./initial-design.ts";
import { maximize } from "./maximize.ts";
import { buildModel, type Knowledge, localSize, type Model, type Scope } from "./model.ts";
import { TUNED } from "./tuning.ts";

/** The most pending points that a model can believe in. */
export const MOST_PENDING = 64;

/** The latest points that a point of the initial design keeps away from. */
const DESIGN_MEMORY = 32;

/** Makes proposals while no result comes in, so that each scope's model is built once. */
export class Proposer {
  readonly #knowledge: Knowledge;
  readonly #context: StrategyContext;
  readonly #space: FeatureSpace;
  /** The most points that will be pending. */
  readonly #room: number;
  readonly #models: { [Key in Scope]?: { readonly model: Model | undefined; believed: number } } =
    {};

  constructor(knowledge: Knowledge, context: StrategyContext) {
    this.#knowledge = knowledge;
    this.#context = context;
    this.#space = featureSpaceOf(context.layout);
    this.#room = Math.min(context.pending.count + context.width, MOST_PENDING);
  }

  /** Fills `genome` with a new candidate that the user's rule allows. False if it finds none. */
  propose(genome: Genome): boolean {
    const { random, isNew, scoreIfDisallowed } = this.#context;
    if (this.#context.pending.count >= MOST_PENDING) return false;
    const { samples } = this.#knowledge;
    const space = this.#space;
    const pending = listPending(this.#context.pending).map((each) => space.read(each.genome));
    const admits = (point: Float64Array): boolean => {
      space.write(point, genome);
      return isNew(genome) && scoreIfDisallowed?.(genome) === undefined;
    };
    const { base, perVariable } = TUNED.design;
    const ready =
      samples.length >= base &&
      samples.length + pending.length >= base + perVariable * space.dimension;
    const scope = this.#scope(pending.length);
    const model = ready ? this.#model(scope, pending) : undefined;
    let point: Float64Array | undefined;
    if (model) {
      model.acquisition.inflation = scope === "global" ? TUNED.inflation : 1;
      model.acquisition.margin = scope === "global" && random.below(2) === 0 ? TUNED.margin : 0;
      point = maximize(model, space, scope === "global", random, admits);
    } else {
      const earlier = [...samples.map((sample) => sample.point), ...pending];
      point = designPoint(space, earlier.slice(-DESIGN_MEMORY), random, admits);
    }
    if (point) space.write(point, genome);
    return point !== undefined;
  }

  #scope(pending: number): Scope {
    const { samples, heard } = this.#knowledge;
    const space = this.#space;
    const useful =
      space.fineAxes.length > 0 && !this.#context.noisy && samples.length > localSize(space) / 2;
    const turn = heard + pending;
    return useful && Math.floor((turn + 1) * TUNED.localShare) > Math.floor(turn * TUNED.localShare)
      ? "local"
      : "global";
  }

  #model(scope: Scope, pending: readonly Float64Array[]): Model | undefined {
    const { noisy, random } = this.#context;
    this.#models[scope] ??= {
      model: buildModel(this.#knowledge, this.#space, scope, {
        noisy,
        room: this.#room,
        robust: scope === "global" && random.below(2) === 0,
      }),
      believed: 0,
    };
    const held = this.#models[scope];
    while (held.believed < pending.length) {
      const point = pending[held.believed++];
      held.model?.acquisition.believe(point);
    }
    return held.model;
  }
}
