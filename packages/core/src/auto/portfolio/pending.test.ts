import { expect, it } from "vitest";
import { Random } from "../../random/random.ts";
import {
  addPending,
  createPending,
  findPending,
  hasKey,
  listPending,
  removePending,
} from "./pending.ts";

it("agrees with a plain list, also after it is copied as a checkpoint would", () => {
  const random = new Random(1);
  let state = { table: createPending(), list: [] };
  for (let step = 0; step < 2000; step++) {
    if (step % 500 === 499) state = structuredClone(state);
    const { table, list } = state;
    const key = Int32Array.of(random.below(3), random.below(400) - 200);
    const [low, high] = key;
    expect(hasKey(table, key)).toBe(list.some((each) => each.low === low && each.high === high));
    if (list.length > 0 && random.float() < 0.4) {
      const [proposal] = list.splice(random.below(list.length), 1);
      expect(findPending(table, proposal.genome)).toBe(proposal);
      expect([removePending(table, proposal), removePending(table, proposal)]).toEqual([
        true,
        false,
      ]);
      expect(findPending(table, proposal.genome)).toBeUndefined();
    } else {
      list.push({ genome: new Uint8Array(1), low, high, serial: table.asked });
      addPending(table, list.at(-1));
    }
  }
  expect(listPending(state.table).map(({ serial }) => serial)).toEqual(
    state.list.map(({ serial }) => serial),
  );
  expect(state.table.count).toBe(state.list.length);
});
