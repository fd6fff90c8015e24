import cliProgress from "cli-progress";
import { note } from "./output.ts";

/** The share done, undefined when unknown, and a caption. */
type Frame = [share: number | undefined, caption: string];

/** Progress on standard error. */
export interface ProgressBar {
  /** `read` is called only when a frame is due, which may be later. */
  update(read: () => Frame): void;
  stop(): void;
}

interface Display {
  draw(frame: Frame): void;
  stop(): void;
}

const BAR_COLUMNS = 24;
const FRAME_MILLISECONDS = 100;
const LOG_MILLISECONDS = 30_000;

function terminalBar(): Display {
  // The bar gives way to the caption, and never grows again, which would make the line jump.
  let barsize = BAR_COLUMNS;
  const bar = new cliProgress.SingleBar({
    stream: process.stderr,
    clearOnComplete: true,
    linewrap: true,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    forceRedraw: true,
    format: (options, { progress }, { known, caption }) => {
      if (!known) return caption;
      const text = ` ${Math.floor(100 * progress)}%  ${caption}`;
      barsize = Math.max(0, Math.min(barsize, (process.stderr.columns || 80) - text.length - 1));
      return cliProgress.Format.BarFormat(progress, { ...options, barsize }) + text;
    },
  });
  bar.start(1, 0, { known: true, caption: "" });
  return {
    draw([share, caption]) {
      bar.update(Math.min(1, share ?? 0), { known: share !== undefined, caption });
      // A synchronous objective would keep the bar's own timer from drawing it.
      bar.render();
    },
    stop: () => bar.stop(),
  };
}

const logLines: Display = {
  draw: ([share, caption]) =>
    note(share === undefined ? caption : `${Math.floor(100 * Math.min(1, share))}%  ${caption}`),
  stop() {},
};

/** A bar on a terminal, a plain line every half minute in a log, and nothing when `quiet`. */
export function progressBar(quiet: boolean | undefined): ProgressBar {
  if (quiet) return { update() {}, stop() {} };
  const { isTTY } = process.stderr;
  const display = isTTY ? terminalBar() : logLines;
  const interval = isTTY ? FRAME_MILLISECONDS : LOG_MILLISECONDS;
  let due = isTTY ? 0 : performance.now() + interval;
  let latest: () => Frame;
  let timer: NodeJS.Timeout | undefined;
  function draw(): void {
    clearTimeout(timer);
    timer = undefined;
    due = performance.now() + interval;
    display.draw(latest());
  }
  return {
    update(read) {
      latest = read;
      const wait = due - performance.now();
      if (wait <= 0) draw();
      else timer ??= setTimeout(draw, wait).unref();
    },
    stop() {
      clearTimeout(timer);
      display.stop();
    },
  };
}
