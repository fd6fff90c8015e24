import { join } from "node:path";
import { type Result, RunError, type Space } from "@pdt-opt/core";
import type { Report } from "@pdt-opt/report";
import { EvaluationsTable } from "./candidates/evaluations-table.ts";
import { writeFront } from "./candidates/front-table.ts";
import { prepareOutFolder, writeOutFiles } from "./out-folder.ts";
import { toJson, warn } from "./output.ts";
import { type AnyResult, hasFront, type Problem } from "./problem.ts";

/** What a command adds to the folder of `--out`. */
export interface Outputs<C> {
  /** Heads the report. */
  readonly title?: string;
  /** File name → content. One called result.json replaces the usual one. */
  readonly files?: (result: Result<C>) => Record<string, string>;
  /** The usual report, with what the command has to add. */
  readonly report?: (usual: Report, result: Result<C>) => Report;
}

/** The folder of `--out`: result.json, evaluations.csv and report.html. */
export class RunFolder {
  readonly evaluations: EvaluationsTable;
  readonly #space: Space;
  readonly #path: string;
  readonly #outputs: Outputs<unknown>;

  /** Throws now, and not when the run is over, if the folder cannot be written. */
  constructor(path: string, options: Problem, outputs: Outputs<unknown>) {
    prepareOutFolder(path);
    this.evaluations = new EvaluationsTable(join(path, "evaluations.csv"), options);
    this.#space = options.space;
    this.#path = path;
    this.#outputs = outputs;
  }

  /** If that fails, the error carries the result. */
  async write(result: AnyResult): Promise<void> {
    try {
      this.evaluations.close();
      if (hasFront(result)) {
        writeOutFiles(this.#path, {
          "result.json": `${toJson(result, 2)}\n`,
          "front.csv": writeFront(this.#space, result),
        });
        return;
      }
      const { title, files, report = (usual) => usual } = this.#outputs;
      writeOutFiles(this.#path, { "result.json": `${toJson(result, 2)}\n`, ...files?.(result) });
      const { renderReport, runReport } = await import("@pdt-opt/report");
      writeOutFiles(this.#path, await renderReport(report(runReport(result, { title }), result)));
    } catch (cause) {
      const error = new RunError((cause as Error).message);
      if (hasFront(result)) error.paretoResult = result;
      else error.result = result;
      throw error;
    }
  }

  /** Writes what a failed run had found, without hiding why it failed. */
  async salvage(result: AnyResult | undefined): Promise<void> {
    try {
      if (result) await this.write(result);
      else this.evaluations.close();
    } catch (error) {
      warn((error as Error).message);
    }
  }
}
