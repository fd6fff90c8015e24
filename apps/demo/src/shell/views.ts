import type { FunctionComponent } from "preact";
import { Watch } from "../watch/watch.tsx";
import type { ViewProps } from "./view-props.ts";

interface View {
  readonly tab: string;
  readonly heading: string;
  readonly lead: string;
  load(): Promise<FunctionComponent<ViewProps>>;
}

/** The views, by their name in the URL. All but the first load on demand. */
export const VIEWS = {
  watch: {
    tab: "Watch",
    heading: "Watch an optimiser think",
    lead: "PDT searches for the best answer to any problem you can score. Good solutions vote on every bit, and the votes become the odds for the next guesses.",
    load: async () => Watch,
  },
  race: {
    tab: "Race",
    heading: "Race four algorithms",
    lead: "One lucky run proves nothing. Each algorithm gets the same problem and budget over many seeds, and a statistical test says who is really ahead.",
    load: async () => (await import("../race/race.tsx")).Race,
  },
  problem: {
    tab: "Your problem",
    heading: "Solve your own problem",
    lead: "Write an objective, open a standard instance, or find the columns of a table that matter. It all runs here: nothing leaves your browser.",
    load: async () => (await import("../own/own-problem.tsx")).OwnProblem,
  },
  compare: {
    tab: "Compare",
    heading: "Test a table of results",
    lead: "Paste any algorithms’ scores, and see which differences are more than chance.",
    load: async () => (await import("../compare/compare.tsx")).Compare,
  },
} satisfies Record<string, View>;

/** The name of a view in the URL. */
export type ViewName = keyof typeof VIEWS;
