import type { AlgorithmContext } from "../../algorithm.ts";
import { measure } from "../../evaluation/ranked-result.ts";
import type { Estimate } from "../../evaluation/tally.ts";
import { DEFAULT_BATCH_SIZE } from "../../limits.ts";
import type { StopReason } from "../../result.ts";
import { scoreOf } from "../../score.ts";
import type { RunConfig } from "../config.ts";
import type { RunData } from "../run-state.ts";
import type { Statistics } from "../statistics.ts";
import { isOpen, type Point, pointOf, type Trial } from "../trial.ts";
import type { Pace } from "../views.ts";
import { Agenda } from "./agenda.ts";
import { budgetOf, stopsKey } from "./budget.ts";
import {
  addChallenger,
  applyVerdict,
  askAlgorithm,
  challengerOf,
  keyOf,
  tellAlgorithm,
} from "./challengers.ts";
import { createRules } from "./create-rules.ts";
import { createRaceState, type Ending, type RaceState } from "./race-state.ts";
import type { Request, Rules, Slot } from "./rules.ts";

const IGNORED_INSTANCES = {
  after: 30,
  warning:
    "each candidate has scored the same on every instance. An objective gets its instance as in (candidate, { instance }), and a program in {instance} or PDT_INSTANCE",
};

/**
 * Decides what a noisy run, or one over instances, evaluates next. Each proposal is a challenger,
 * which is evaluated until the rules have a verdict; the algorithm then hears that one estimate. The
 * leaders get a share of the evaluations and all of the last few, and the winner is then measured
 * again. In lock-step it is asked only between rounds, so nothing depends on timing.
 */
export class Race {
  readonly #config: RunConfig;
  readonly #data: RunData;
  readonly #statistics: Statistics;
  readonly #pace: Pace;
  readonly #state: RaceState;
  readonly #agenda: Agenda;
  readonly #rules: Rules;
  /** Where the proposal that is being screened runs after its first. */
  #further: Slot[] = [];
  #leader: { readonly of: Estimate; readonly point: Point } | undefined;

  constructor(config: RunConfig, data: RunData, statistics: Statistics, pace: Pace) {
    const state = data.state.race ?? createRaceState();
    data.state.race = state;
    // A race that begins on a resume takes over what is pending.
    for (const trial of data.state.trials) {
      if (!isOpen(trial) || trial.key !== undefined) continue;
      if (trial.reevaluation) trial.key = keyOf(config, trial);
      else addChallenger(state, trial, keyOf(config, trial));
    }
    this.#config = config;
    this.#data = data;
    this.#statistics = statistics;
    this.#pace = pace;
    this.#state = state;
    this.#agenda = new Agenda(state, data.state.trials);
    this.#rules = createRules(config, data.ranking, (key) => this.#agenda.slotsOf(key));
    const { ending } = state;
    if (ending && (ending.reason === "maxSeconds" || ending.stops !== stopsKey(config.stops))) {
      state.ending = undefined;
      this.#agenda.dropPlans();
    }
  }

  /** The most evaluations in a round of lock-step. A generation is one round. */
  get width(): number {
    const { batchSize } = this.#config.context;
    return batchSize ?? Math.max(DEFAULT_BATCH_SIZE, this.#state.generation?.genomes.length ?? 0);
  }

  /** Why the run is over, once nothing is under way and `next` has no more. */
  get endedBy(): StopReason | undefined {
    return this.#state.ending?.reason;
  }

  /** Settles the challengers whose evaluations are back, or plans more. Returns the generations completed. */
  judge(): number {
    const config = this.#config;
    const state = this.#state;
    const settled = state.skipped.splice(0);
    for (const key of state.arrived.splice(0)) {
      const challengers = state.challengers[key];
      if (!challengers || this.#agenda.slotsOf(key).length > 0) continue;
      const { pruned } = challengers[0];
      const slots = state.ending || pruned ? [] : this.#rules.next(key);
      this.#agenda.plan(key, challengers[0], slots);
      if (slots.length > 0) continue;
      delete state.challengers[key];
      const verdict = pruned ? undefined : this.#rules.verdict(key);
      for (const each of challengers) applyVerdict(config, each, verdict);
      settled.push(...challengers);
    }
    const [noise = 0] = config.objectives ? [] : this.#data.ranking.noise.deviations;
    Object.assign(config.context, { noise, best: undefined });
    const completing = settled.filter((each) =>
      tellAlgorithm(config, this.#data.state, state, each),
    );
    Object.assign(config.context, { best: this.#readBest() });
    return completing.length;
  }

  /** The next trial to screen: an evaluation that was planned, or a proposal. Undefined if it must wait. */
  next(mayPropose: boolean): Trial | undefined {
    const { state: run, initial, ranking } = this.#data;
    const [state, agenda, rules] = [this.#state, this.#agenda, this.#rules];
    if (state.ending) return this.#nextConfirmation(state.ending);
    const { meetsTarget } = this.#statistics;
    const concluded = meetsTarget && rules.isEstablished() ? "target" : this.#statistics.concluded;
    const { left, reason } = budgetOf(this.#config.stops, run.numbered, this.#pace, agenda);
    // What is left of the budget of an exhausted search has no other use.
    const isCutShort =
      concluded && (concluded !== "exhausted" || left === Number.POSITIVE_INFINITY);
    const { choice, confirmation } = rules.reserve(
      run.numbered + (isCutShort ? 0 : Math.max(0, left)),
    );
    const hasStarted = initial.taken >= initial.points.length;
    const hasLeader = hasStarted && ranking.best !== undefined;
    const isSpent = hasStarted && left <= confirmation;
    if (isSpent && !hasLeader && agenda.underWay > 0) return undefined;
    if (concluded || (hasLeader && isSpent)) {
      // The winner may be among those under way, but time does not wait for stragglers.
      const isTimeUp = !concluded && reason === "maxSeconds";
      if (agenda.underWay > 0 && !isTimeUp) return undefined;
      const until = Math.min(this.#statistics.limit, run.numbered + confirmation);
      const stops = stopsKey(this.#config.stops);
      state.ending = { reason: concluded ?? reason, stops, until, winner: undefined };
      return this.#nextConfirmation(state.ending);
    }
    if (hasLeader && !agenda.hasPlans) {
      if (meetsTarget) this.#request(rules.establish());
      else if (left <= confirmation + choice) this.#request(rules.leaders("closing"));
    }
    if (hasLeader && state.spent < rules.allowance(run.numbered)) {
      // A share that is not needed is not saved up.
      state.spent += this.#request(rules.leaders("searching")) || 1;
    }
    if (agenda.hasPlans) return agenda.take();
    const proposal = mayPropose ? askAlgorithm(this.#config, run, state) : undefined;
    if (proposal || this.#hasChallengers()) return proposal;
    this.#request(rules.leaders("exhausted"));
    return agenda.take();
  }

  /** Gives a proposal its instance. False if it has run on all that it could, and needs no evaluation. */
  enter(trial: Trial): boolean {
    const key = keyOf(this.#config, trial);
    const slots = this.#rules.first(key);
    // It takes the verdict that there is, or waits for the one to come.
    if (slots.length === 0 && this.#agenda.slotsOf(key).length === 0) {
      applyVerdict(this.#config, trial, this.#rules.verdict(key));
      return false;
    }
    [trial.key, trial.instance, this.#further] = [key, slots[0], slots.slice(1)];
    return slots.length > 0;
  }

  /** Takes a proposal that has been screened. A saved evaluation may have taken its place. */
  admit(trial: Trial): void {
    const state = this.#state;
    const { key: entered, number, stage } = trial;
    const key = number > 0 && stage === "finished" ? keyOf(this.#config, trial) : entered;
    if (key === undefined) state.skipped.push(challengerOf(trial, state));
    else addChallenger(state, trial, key);
    if (key === undefined || number === 0) return;
    this.#agenda.begin(trial);
    if (key === entered) this.#agenda.plan(key, trial, this.#further);
  }

  /** Hears that a trial has been recorded. */
  heard(trial: Trial): void {
    const { key, number, violation, constraints } = trial;
    if (number === 0) return;
    for (const each of this.#state.challengers[key as number] ?? []) {
      each.pruned ||= trial.state === "pruned";
      if (constraints.length > 0 && violation >= each.violation)
        Object.assign(each, { violation, constraints });
    }
    this.#agenda.end(trial);
    const { evaluations, paired } = this.#data.ranking;
    if (evaluations === IGNORED_INSTANCES.after && paired?.seemsToIgnoreInstances())
      this.#config.warn(IGNORED_INSTANCES.warning);
  }

  /** Whether the algorithm has yet to hear of a proposal. */
  #hasChallengers(): boolean {
    for (const _ in this.#state.challengers) return true;
    return this.#state.skipped.length > 0;
  }

  /** Returns how many evaluations they come to. */
  #request(requests: readonly Request[]): number {
    for (const { key, candidate, slots, unmarked } of requests) {
      this.#agenda.plan(key, pointOf(this.#config.codec, candidate, "a leader"), slots, unmarked);
    }
    return requests.reduce((sum, { slots }) => sum + slots.length, 0);
  }

  /** A winner that proves unreliable or infeasible leaves what is left to the next best. */
  #nextConfirmation(ending: Ending): Trial | undefined {
    const { state: run, ranking } = this.#data;
    const { sign, stops } = this.#config;
    const agenda = this.#agenda;
    const best = ranking.best as Estimate;
    if (ending.winner !== best.key) {
      ending.winner = best.key;
      agenda.dropPlans();
      this.#request(this.#rules.confirm(Math.max(0, ending.until - run.numbered)));
    }
    if (agenda.hasPlans || agenda.underWay > 0 || ending.reason !== "target") return agenda.take();
    if (sign * measure(ranking, best).value <= sign * stops.target) return undefined;
    // It met the target by luck. An ordinary evaluation ends its confirmation, and the search goes on.
    this.#state.ending = undefined;
    this.#request(this.#rules.confirm(1).map((each) => ({ ...each, unmarked: 1 })));
    return agenda.take() ?? this.next(true);
  }

  #readBest(): AlgorithmContext["best"] {
    const { codec, objectives } = this.#config;
    const { best } = this.#data.ranking;
    const verdict = best && !objectives ? this.#rules.verdict(best.key) : undefined;
    if (!best || !verdict || verdict.violation > 0) return undefined;
    if (this.#leader?.of !== best) {
      this.#leader = { of: best, point: pointOf(codec, best.evaluation.candidate, "the best") };
    }
    return { genome: this.#leader.point.genome, score: scoreOf(verdict.costs[0], 0) };
  }
}
