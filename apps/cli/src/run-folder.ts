import { join } from "node:path";
import { type Result, RunError, type Space } from "@pdt-opt/core";
import { writeFront } from "@pdt-opt/history";
import { type EvaluationsFile, evaluationsFile } from "@pdt-opt/history/node";
import type { LiveAnalysis } from "./analysis/live-analysis.ts";
import { problemName } from "./analysis/problem-name.ts";
import { prepareOutFolder, writeOutFiles } from "./out-folder.ts";
import { toJson, warn } from "./output.ts";
import { type AnyResult, hasFront, type Problem } from "./problem.ts";

/** What a command adds to the folder of `--out`. */
export interface Outputs<C> {
  /** The problem's file or command, whose name heads the report. */
  readonly title?: string;
  /** File name → content. One called result.json replaces the usual one. */
  readonly files?: (result: Result<C>) => Record<string, string>;
  /** Is given the run's evaluations, and adds what they show to the report. */
  readonly analysis?: LiveAnalysis;
}

/** The folder of `--out`: result.json, evaluations.csv and report.html. */
export class RunFolder {
  readonly evaluations: EvaluationsFile;
  readonly #space: Space;
  readonly #path: string;
  readonly #outputs: Outputs<unknown>;

  /** Throws now, and not when the run is over, if the folder cannot be written. */
  constructor(path: string, options: Problem, outputs: Outputs<unknown>) {
    prepareOutFolder(path);
    this.evaluations = evaluationsFile(join(path, "evaluations.csv"), options, { onWarning: warn });
    this.#space = options.space;
    this.#path = path;
    this.#outputs = outputs;
  }

  /** If that fails, the error carries the result. */
  async write(result: AnyResult): Promise<void> {
    try {
      this.evaluations.close();
      const { title, files, analysis } = this.#outputs;
      writeOutFiles(this.#path, {
        "result.json": `${toJson(result, 2)}\n`,
        ...(hasFront(result) ? { "front.csv": writeFront(this.#space, result) } : files?.(result)),
      });
      const { renderReport, runReport } = await import("@pdt-opt/report");
      const options = { title: title && problemName(title), analysis: analysis?.of(result) };
      writeOutFiles(this.#path, await renderReport(runReport(result, options)));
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
