import type { VNode } from "preact";
import { useId, useMemo, useRef, useState } from "preact/hooks";
import { useLiveJob } from "../job/use-job.ts";
import { Field } from "../settings/field.tsx";
import { useSettings } from "../settings/use-settings.ts";
import type { ViewProps } from "../shell/view-props.ts";
import { Alert, Warnings } from "../ui/alert.tsx";
import { FileDrop } from "../ui/file-drop.tsx";
import type { Compared } from "./compare-table.ts";
import { type CompareRequest, READING_CONTROLS, TEST_CONTROLS } from "./controls.ts";
import { Findings } from "./findings.tsx";
import EXAMPLE from "./fixtures/paper-table-4.csv?raw";
import { nameControls } from "./name-controls.ts";

const TYPING_MILLISECONDS = 300;

const createWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

/** Rank tests on a pasted or dropped table. */
export function Compare({ store }: ViewProps): VNode {
  const id = useId();
  const [text, setText] = useState(EXAMPLE);
  const [source, setSource] = useState<string | File>(text);
  const typing = useRef<ReturnType<typeof setTimeout>>(undefined);
  function take(next: string | File): void {
    const typed = typeof next === "string";
    setText(typed ? next : "");
    clearTimeout(typing.current);
    typing.current = setTimeout(() => setSource(next), typed ? TYPING_MILLISECONDS : 0);
  }
  const test = useSettings(TEST_CONTROLS, store);
  const [query, setQuery] = useState("");
  const reading = useSettings(READING_CONTROLS, [query, setQuery]);
  const request = useMemo(
    () => (source === "" ? undefined : { source, test: test.values, reading: reading.values }),
    [source, test.values, reading.values],
  );
  const { done, failure, running } = useLiveJob<CompareRequest, Compared>(createWorker, request);
  const scores = done?.result.scores;
  const file = typeof source === "string" ? undefined : source;
  return (
    <div class="split">
      <section class="card stack" aria-label="The table">
        <FileDrop
          label="Choose a file"
          file={file}
          onFile={(chosen) => {
            setQuery("");
            take(chosen);
          }}
        >
          <div class="field">
            <label for={id}>Table of results</label>
            <textarea
              id={id}
              rows={file ? 2 : 10}
              spellcheck={false}
              placeholder="Paste from a spreadsheet or a CSV file"
              value={text}
              aria-invalid={failure !== undefined}
              aria-describedby={`${id}-note`}
              onInput={({ currentTarget }) => take(currentTarget.value)}
            />
          </div>
        </FileDrop>
        <div id={`${id}-note`} class="stack">
          <Alert
            message={failure && `${file?.name ?? "The table"}: ${nameControls(failure.message)}`}
          />
          <Warnings
            messages={scores?.warnings
              .filter((text) => text !== scores.directionDoubt)
              .map(nameControls)}
          />
          <p class="hint">
            {source === EXAMPLE && "The example is the mean errors in Table 4 of Sarin (2024). "}
            Give a row for each problem and a column for each algorithm, or the columns problem,
            algorithm and value.
          </p>
        </div>
        <div class="fields">
          {Object.entries(test.fields).map(([name, field]) => (
            <Field key={name} {...field} />
          ))}
        </div>
        <details>
          <summary>Columns and file format</summary>
          <div class="fields">
            {Object.entries(reading.fields).map(([name, field]) => (
              <Field key={name} {...field} />
            ))}
          </div>
        </details>
      </section>
      <div class="stack results" aria-busy={running}>
        {done ? (
          <Findings {...done} />
        ) : (
          <p class="card placeholder">The verdict appears here once the table can be read.</p>
        )}
      </div>
    </div>
  );
}
