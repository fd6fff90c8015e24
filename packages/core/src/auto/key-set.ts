/** A set of the cache's keys in an open table, which is far quicker than a `Set` to refill. */
export interface KeySet {
  readonly table: Float64Array;
  size: number;
}

const EMPTY = 0.5;

export function createKeySet(capacity: number): KeySet {
  return { table: new Float64Array(4 << Math.ceil(Math.log2(capacity))).fill(EMPTY), size: 0 };
}

export function clearKeys(keys: KeySet): void {
  const { table } = keys;
  for (let i = 0; i < table.length; i++) table[i] = EMPTY;
  keys.size = 0;
}

/** False if the key was there already. */
export function addKey(keys: KeySet, key: number): boolean {
  const { table } = keys;
  let place = key & (table.length - 1);
  for (; table[place] !== EMPTY; place = (place + 1) & (table.length - 1)) {
    if (table[place] === key) return false;
  }
  table[place] = key;
  keys.size++;
  return true;
}
