import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { oneOf } from "../settings/control.ts";
import { useSettings } from "../settings/use-settings.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { Alert } from "../ui/alert.tsx";
import { CodeSource } from "./code/code-source.tsx";
import { RUN_CONTROLS } from "./controls.ts";
import { FeatureSource } from "./features/feature-source.tsx";
import { InstanceSource } from "./instance/instance-source.tsx";
import "./own.css";

const SOURCE_CONTROLS = {
  source: oneOf("Kind of problem", { code: "Code", instance: "Instance file", table: "Table" }),
};

/** The visitor's own code, instance file or table. None of them is ever in the URL. */
export function OwnProblem({ store }: ViewProps): VNode {
  const group = useId();
  const { values, fields } = useSettings(SOURCE_CONTROLS, store);
  const run = useSettings(RUN_CONTROLS, store);
  return (
    <div class="stack">
      <fieldset class="switch">
        <legend class="unseen">{SOURCE_CONTROLS.source.label}</legend>
        {SOURCE_CONTROLS.source.choices.map(([value, text]) => (
          <label key={value} class="button">
            <input
              type="radio"
              class="unseen"
              name={group}
              checked={value === values.source}
              onChange={() => fields.source.onChange(value)}
            />
            {text}
          </label>
        ))}
      </fieldset>
      <Alert message={fields.source.error} />
      <div hidden={values.source !== "code"}>
        <CodeSource run={run} store={store} />
      </div>
      <div hidden={values.source !== "instance"}>
        <InstanceSource run={run} />
      </div>
      <div hidden={values.source !== "table"}>
        <FeatureSource run={run} />
      </div>
    </div>
  );
}
