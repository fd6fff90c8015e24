import type { VNode } from "preact";
import { isFunction } from "../catalogue/controls.ts";
import { useLiveJob } from "../job/use-job.ts";
import { Field } from "../settings/field.tsx";
import { Sidebar } from "../settings/sidebar.tsx";
import { useSettings } from "../settings/use-settings.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { Alert } from "../ui/alert.tsx";
import { WATCH_CONTROLS, type WatchSettings } from "./controls.ts";
import type { Recording } from "./recording.ts";
import { Stage } from "./stage.tsx";
import { Suggestions } from "./suggestions.tsx";
import "./watch.css";

const createWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

/** One run of PDT, generation by generation. */
export function Watch({ store, active }: ViewProps): VNode {
  const { values, fields } = useSettings(WATCH_CONTROLS, store);
  const { done, running, failure } = useLiveJob<WatchSettings, Recording>(createWorker, values);
  return (
    <div class="with-sidebar">
      <Sidebar fields={fields} first={<Field {...fields.problem} wide />} notes={<Suggestions />}>
        {isFunction(values) && (
          <>
            <Field {...fields.optimum} />
            <Field {...fields.coding} />
          </>
        )}
        <Field {...fields.population} />
        <Field {...fields.mutation} />
        <Field {...fields.transform} />
        <Field {...fields.seed} />
      </Sidebar>
      <div class="stack" aria-busy={running}>
        <Alert message={failure?.message} />
        {done && <Stage settings={done.request} recording={done.result} active={active} />}
      </div>
    </div>
  );
}
