import { expect, it } from "vitest";
import { optimizeCommand } from "../src/commands/optimize/command.ts";

it("gives every flag of pdt optimize a heading in help-groups.ts", () => {
  const ungrouped = optimizeCommand().options.filter((option) => !option.helpGroupHeading);
  expect(ungrouped.map(({ long }) => long)).toEqual([]);
});

it("shows the flags under their headings, from the objective to the output", () => {
  expect(optimizeCommand().helpInformation()).toMatch(
    /^Objective:\n {2}--maximize.*^Stopping:\n {2}--max-evaluations.*^Output:\n {2}--out/ms,
  );
});
