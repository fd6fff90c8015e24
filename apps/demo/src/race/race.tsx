import type { Experiment } from "@pdt-opt/benchmarks";
import type { VNode } from "preact";
import { isFunction } from "../catalogue/controls.ts";
import { useLiveJob } from "../job/use-job.ts";
import { Field } from "../settings/field.tsx";
import { Sidebar } from "../settings/sidebar.tsx";
import { useSettings } from "../settings/use-settings.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { Alert } from "../ui/alert.tsx";
import { RunBar } from "../ui/run-bar.tsx";
import { RACE_CONTROLS, type RaceSettings } from "./controls.ts";
import { Standings } from "./standings.tsx";
import "./race.css";

const createWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const ENTRANTS = {
  auto: "This toolkit’s default",
  pdt: "The paper’s, as in Watch",
  ga: "A genetic algorithm",
  bpso: "A binary particle swarm",
};

function Entrants(): VNode {
  return (
    <dl class="entrants hint">
      {Object.entries(ENTRANTS).map(([name, text]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Four algorithms on one problem, over many seeds. */
export function Race({ store }: ViewProps): VNode {
  const { values, fields } = useSettings(RACE_CONTROLS, store);
  const job = useLiveJob<RaceSettings, Experiment, number>(createWorker, values);
  return (
    <div class="with-sidebar">
      <div class="stack">
        <Sidebar fields={fields} first={<Field {...fields.problem} wide />} notes={<Entrants />}>
          {isFunction(values) && (
            <>
              <Field {...fields.optimum} />
              <Field {...fields.coding} />
              <Field {...fields.dimension} />
            </>
          )}
          <Field {...fields.budget} />
          <Field {...fields.runs} />
          <Field {...fields.seed} />
        </Sidebar>
        <RunBar job={job} label="Race" share={job.progress} onRun={() => job.start(values)} />
        <Alert message={job.killed ? "Stopped." : job.failure?.message} />
      </div>
      <div class="stack results" aria-busy={job.running}>
        {job.done ? (
          <Standings {...job.done} />
        ) : (
          <p class="card placeholder">{job.running ? "Racing…" : "Press Race to start."}</p>
        )}
      </div>
    </div>
  );
}
