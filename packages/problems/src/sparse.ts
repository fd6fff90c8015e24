/** Lists stored end to end: list i holds `index` and `value` from `start[i]` up to `start[i + 1]`. */
export interface Sparse {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** Gathers `count` lists from the entries that `each` adds. It is called twice, to size and to fill. */
export function gather(
  count: number,
  each: (add: (list: number, index: number, value: number) => void) => void,
): Sparse {
  const start = new Int32Array(count + 1);
  each((list) => start[list + 1]++);
  for (let list = 0; list < count; list++) start[list + 1] += start[list];
  const next = start.slice();
  const index = new Int32Array(start[count]);
  const value = new Float64Array(start[count]);
  each((list, at, amount) => {
    index[next[list]] = at;
    value[next[list]++] = amount;
  });
  return { start, index, value };
}

/** The same entries, listed by their `count` indices. */
export function transpose({ start, index, value }: Sparse, count: number): Sparse {
  return gather(count, (add) => {
    for (let list = 0; list + 1 < start.length; list++) {
      for (let k = start[list]; k < start[list + 1]; k++) add(index[k], list, value[k]);
    }
  });
}

/** The lists named in `kept`, in that order. */
export function pickLists({ start, index, value }: Sparse, kept: ArrayLike<number>): Sparse {
  return gather(kept.length, (add) => {
    for (let list = 0; list < kept.length; list++) {
      for (let k = start[kept[list]]; k < start[kept[list] + 1]; k++) add(list, index[k], value[k]);
    }
  });
}
