import { PassThrough } from "node:stream";
import { expect, it, onTestFinished, vi } from "vitest";
import { progressBar } from "./progress-bar.ts";

it("shortens the bar, so that the time left fits a terminal of 80 columns", () => {
  const terminal = Object.assign(new PassThrough(), { isTTY: true, columns: 80 });
  const stderr = vi.spyOn(process, "stderr", "get").mockReturnValue(terminal as never);
  onTestFinished(() => stderr.mockRestore());
  const caption = "120 evaluations, best 0.107192141716, about 3 h 5 min left";
  const bar = progressBar(false);
  bar.update(() => [0.5, caption]);
  bar.stop();
  expect(String(terminal.read())).toContain(`█░░░░░░░ 50%  ${caption}`);
});
