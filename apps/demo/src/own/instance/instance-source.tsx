import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { sampleGraph } from "../../catalogue/samples.ts";
import { useJob, useLiveJob } from "../../job/use-job.ts";
import { Field } from "../../settings/field.tsx";
import { formatOptions } from "../../settings/table-format.ts";
import { useSettings } from "../../settings/use-settings.ts";
import { Alert, Warnings } from "../../ui/alert.tsx";
import { FileDrop } from "../../ui/file-drop.tsx";
import type { Standing } from "../run-options.ts";
import { SampleButton } from "../sample-button.tsx";
import { useFile } from "../use-file.ts";
import { type SourceProps, Workbench } from "../workbench.tsx";
import { INSTANCE_CONTROLS, ITEM_CONTROLS } from "./controls.ts";
import { InstanceResult } from "./instance-result.tsx";
import type { Contents, InstanceRequest, Solved } from "./worker.ts";

const createWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

function sampleFile(): File {
  const { places, edges } = sampleGraph();
  const lines = edges.map(([from, to]) => `${from + 1} ${to + 1} 1\n`);
  return new File([`${places.length} ${edges.length}\n`, ...lines], "graph.txt");
}

function describe({ format, instances, variables }: Contents): string {
  const place = instances > 1 ? `${instances} instances; this one has ` : "";
  return `Read as ${format}: ${place}${variables.toLocaleString("en-US")} variables.`;
}

/** An instance file in a standard format. */
export function InstanceSource({ run }: SourceProps): VNode {
  const [file, open, store] = useFile();
  const { values, fields } = useSettings(INSTANCE_CONTROLS, store);
  const items = useSettings(ITEM_CONTROLS, store);
  const request = useMemo(() => {
    const { format, direction, capacity, instance } = values;
    const { weight, value } = items.values;
    const table = { capacity, weight, value, ...formatOptions(items.values) };
    const options = { format: format || undefined, direction: direction || undefined, ...table };
    return file && { file, options, instance };
  }, [file, values, items.values]);
  const reading = useLiveJob<InstanceRequest, Contents>(createWorker, request);
  const job = useJob<InstanceRequest, Solved, Standing>(createWorker);
  useLayoutEffect(job.clear, [request]);
  return (
    <Workbench
      run={run}
      job={job}
      error={job.failure?.message}
      onRun={request && reading.done && (() => job.start({ ...request, run: run.values }))}
      result={job.done && <InstanceResult {...job.done} />}
    >
      <FileDrop label="Choose an instance" file={file} onFile={open}>
        <h2>Solve a standard instance</h2>
        <p class="hint">
          Knapsack, Max-Cut, QUBO, set cover or MaxSAT, as OR-Library, Gset and DIMACS write them,
          or a table of items to pack. The format is found from the file.
        </p>
      </FileDrop>
      <Alert message={reading.failure && `${file?.name}: ${reading.failure.message}`} />
      <Warnings messages={reading.done?.result.warnings} />
      <div class="row tools">
        {reading.done && <p>{describe(reading.done.result)}</p>}
        <SampleButton label="Try a sample graph" file={file} create={sampleFile} onFile={open} />
      </div>
      {file && (
        <>
          <div class="fields">
            {Object.entries(fields).map(([name, field]) => (
              <Field key={name} {...field} />
            ))}
          </div>
          <details>
            <summary>Table of items</summary>
            <div class="fields">
              {Object.entries(items.fields).map(([name, field]) => (
                <Field key={name} {...field} />
              ))}
            </div>
          </details>
        </>
      )}
    </Workbench>
  );
}
