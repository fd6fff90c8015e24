const PIVOT_SAMPLE_SIZE = 64;

/**
 * The k-th smallest, from 0, of the sums a[i] + b[j] of two ascending lists, without listing them.
 * If `triangular`, only those with j ≥ i count. As in Monahan's algorithm (1984), each row keeps
 * the range of j that is still in question, and a pivot from those ranges narrows them all.
 */
export function selectSum(
  a: Float64Array,
  b: Float64Array,
  k: number,
  triangular: boolean,
): number {
  let low = new Int32Array(a.length).map((_, i) => (triangular ? i : 0));
  let high = new Int32Array(a.length).fill(b.length);
  let less = new Int32Array(a.length);
  let most = new Int32Array(a.length);
  let open = triangular ? (a.length * (a.length + 1)) / 2 : a.length * b.length;
  for (let wanted = k; ; ) {
    // The pivot is the wanted quantile of a sample that is spread evenly over the open sums.
    const sample = new Float64Array(Math.min(open, PIVOT_SAMPLE_SIZE));
    for (let s = 0, i = 0, before = 0; s < sample.length; s++) {
      const place = Math.floor(((s + 0.5) * open) / sample.length);
      for (; before + high[i] - low[i] <= place; i++) before += high[i] - low[i];
      sample[s] = a[i] + b[low[i] + place - before];
    }
    const pivot = sample.sort()[Math.floor(((wanted + 0.5) * sample.length) / open)];

    let below = 0;
    let upTo = 0;
    for (let i = 0, j = b.length, l = b.length; i < a.length; i++) {
      while (j > 0 && a[i] + b[j - 1] >= pivot) j--;
      while (l > j && a[i] + b[l - 1] > pivot) l--;
      less[i] = Math.max(low[i], j);
      most[i] = Math.max(low[i], l);
      below += less[i] - low[i];
      upTo += most[i] - low[i];
    }
    if (wanted < below) {
      [high, less] = [less, high];
      open = below;
    } else if (wanted >= upTo) {
      [low, most] = [most, low];
      open -= upTo;
      wanted -= upTo;
    } else return pivot;
  }
}
