import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { useJob, useLiveJob } from "../../job/use-job.ts";
import { Field } from "../../settings/field.tsx";
import { useSettings } from "../../settings/use-settings.ts";
import { Alert, Warnings } from "../../ui/alert.tsx";
import { FileDrop } from "../../ui/file-drop.tsx";
import type { Standing } from "../run-options.ts";
import { SampleButton } from "../sample-button.tsx";
import { useFile } from "../use-file.ts";
import { type SourceProps, Workbench } from "../workbench.tsx";
import {
  type Chosen,
  type Outline,
  SELECTION_CONTROLS,
  TABLE_CONTROLS,
  type TableRequest,
} from "./controls.ts";
import { FeatureResult } from "./feature-result.tsx";
import { sampleTable } from "./sample-table.ts";

const createWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

/** A table to choose features from. */
export function FeatureSource({ run }: SourceProps): VNode {
  const [file, open, store] = useFile();
  const [picked, setPicked] = useState<string>();
  const format = useSettings(TABLE_CONTROLS, store);
  const selection = useSettings(SELECTION_CONTROLS, store);
  const request = useMemo(() => file && { file, format: format.values }, [file, format.values]);
  const reading = useLiveJob<TableRequest, Outline>(createWorker, request);
  const job = useJob<TableRequest, Chosen, Standing>(createWorker);
  useLayoutEffect(job.clear, [request]);

  const outline = reading.done?.request === request ? reading.done?.result : undefined;
  const columns = outline?.columns ?? [];
  const [target = ""] = columns.find(([key]) => key === picked) ?? columns.at(-1) ?? [];
  const search = { ...selection.values, target, run: run.values };
  return (
    <Workbench
      run={run}
      job={job}
      error={job.failure?.message}
      onRun={request && outline && (() => job.start({ ...request, search }))}
      result={job.done && <FeatureResult {...job.done} />}
    >
      <FileDrop label="Choose a table" file={file} onFile={open}>
        <h2>Find the columns that matter</h2>
        <p class="hint">
          A CSV, ARFF or .xlsx file with a row for each case and a column of classes or numbers to
          predict. The search looks for a few columns that predict it well.
        </p>
      </FileDrop>
      <Alert message={reading.failure && `${file?.name}: ${reading.failure.message}`} />
      <Warnings messages={outline?.warnings} />
      <div class="row tools">
        {outline && (
          <p>
            Read {outline.rows.toLocaleString("en-US")} rows of {columns.length} columns.
          </p>
        )}
        <SampleButton
          label="Try an invented table"
          file={file}
          create={sampleTable}
          onFile={open}
        />
      </div>
      {file && (
        <details>
          <summary>File format</summary>
          <div class="fields">
            {Object.entries(format.fields).map(([name, field]) => (
              <Field key={name} {...field} />
            ))}
          </div>
        </details>
      )}
      {outline && (
        <div class="fields">
          <Field
            control={{ label: "Column to predict", fallback: target, choices: columns }}
            text={target}
            onChange={setPicked}
          />
          {Object.entries(selection.fields).map(([name, field]) => (
            <Field key={name} {...field} />
          ))}
        </div>
      )}
    </Workbench>
  );
}
