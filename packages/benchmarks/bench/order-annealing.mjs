// A trial to compare with: simulated annealing that knows its budget, and draws swaps, insertions
// and reversals equally often. It cools geometrically, from 0.3 to 0.009 times a move's mean effect.
function neighbour(order, random) {
  const next = order.slice();
  const i = random.below(order.length);
  const j = (i + 1 + random.below(order.length - 1)) % order.length;
  const kind = random.below(3);
  if (kind === 0) [next[i], next[j]] = [order[j], order[i]];
  else if (kind === 1) next.splice(j, 0, ...next.splice(i, 1));
  else for (let k = Math.min(i, j); k <= Math.max(i, j); k++) next[k] = order[i + j - k];
  return next;
}

export function anneal({ n, cost }, budget, random) {
  let order = [];
  for (let item = 0; item < n; item++) order.splice(random.below(item + 1), 0, item);
  let value = cost(order);
  let effect = 0;
  for (let i = 0; i < 50; i++) effect += Math.abs(cost(neighbour(order, random)) - value) / 50;
  let best = value;
  for (let step = 51; step < budget; step++) {
    const next = neighbour(order, random);
    const nextValue = cost(next);
    const temperature = 0.3 * effect * 0.03 ** (step / budget);
    if (nextValue - value <= temperature * random.exponential()) [order, value] = [next, nextValue];
    best = Math.min(best, value);
  }
  return best;
}
