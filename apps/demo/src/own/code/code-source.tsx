import { runReport } from "@pdt-opt/report";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { useJob } from "../../job/use-job.ts";
import { oneOf } from "../../settings/control.ts";
import { Field } from "../../settings/field.tsx";
import type { Store } from "../../settings/store.ts";
import { useSettings } from "../../settings/use-settings.ts";
import { Alert } from "../../ui/alert.tsx";
import { CopyButton } from "../../ui/copy-button.tsx";
import { ReportView } from "../../ui/report-view.tsx";
import { shellCommand } from "../../ui/shell-command.ts";
import { Takeaway } from "../../ui/takeaway.tsx";
import { runFlags } from "../controls.ts";
import { resultJson } from "../result-json.ts";
import type { Standing } from "../run-options.ts";
import { type SourceProps, Workbench } from "../workbench.tsx";
import { Editor } from "./editor.tsx";
import { EXAMPLES } from "./examples.ts";
import { useDraft } from "./use-draft.ts";
import type { CodeAnalysis, CodeRequest } from "./worker.ts";

const FILE = "problem.mjs";

const CONTROLS = {
  example: oneOf<keyof typeof EXAMPLES>("Start from", {
    can: "Design a can: mixed, constrained",
    jobs: "Share out jobs: integers",
    pulse: "Shape a radar pulse: bits",
    queue: "Queue print jobs: an order",
    curve: "Choose and fit a curve: kinds",
    beam: "A light or a stiff beam: a front",
  }),
};

const createWorker = (): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

function CodeResult(props: { request: CodeRequest; result: CodeAnalysis }): VNode {
  const { request, result: analysis } = props;
  const { result } = analysis;
  const report = useMemo(() => runReport(result, { analysis }), [analysis]);
  return (
    <>
      <ReportView report={report} />
      <Takeaway
        report={report}
        files={{ "result.json": () => resultJson(result), [FILE]: () => request.code }}
        snippets={{
          "The same in a terminal": shellCommand("optimize", FILE, runFlags(request.run)),
        }}
      />
    </>
  );
}

/** A problem module in an editor. It runs only when the visitor says so. */
export function CodeSource({ run, store }: SourceProps & { store: Store }): VNode {
  const { values, fields } = useSettings(CONTROLS, store);
  const original = EXAMPLES[values.example];
  const [code, setCode] = useDraft(values.example, original);
  const job = useJob<CodeRequest, CodeAnalysis, Standing>(createWorker);
  useLayoutEffect(job.clear, [original]);
  const start = (): void => job.start({ code, run: run.values });
  return (
    <Workbench run={run} job={job} onRun={start} result={job.done && <CodeResult {...job.done} />}>
      <Field {...fields.example} />
      <Editor code={code} failure={job.failure} onChange={setCode} onRun={start} />
      <Alert message={job.failure?.message} />
      <div class="row tools">
        <span class="hint">JavaScript. To maximise, add direction: "maximize".</span>
        {code !== original && (
          <button type="button" class="quiet" onClick={() => setCode(original)}>
            Restore the example
          </button>
        )}
        <CopyButton label="Copy the code" text={() => code} />
      </div>
    </Workbench>
  );
}
