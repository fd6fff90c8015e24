export type Vector = readonly number[];

/** A list of rows. */
export type Matrix = readonly Vector[];

export function sum(x: Vector, term: (value: number, i: number) => number): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += term(x[i], i);
  return total;
}

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function times(matrix: Matrix, x: Vector): number[] {
  return matrix.map((row) => dot(row, x));
}

export function minus(a: Vector, b: Vector): number[] {
  return a.map((value, i) => value - b[i]);
}

/** `n` numbers from 1 to `last`, in equal ratios. */
export function geometric(n: number, last: number): number[] {
  return Array.from({ length: n }, (_, i) => last ** (i / (n - 1)));
}

/** Λ^α, which gives the sphere the condition number α. */
export function conditioning(n: number, alpha: number): (x: Vector) => number[] {
  const scales = geometric(n, Math.sqrt(alpha));
  return (x) => x.map((value, i) => scales[i] * value);
}

/** T_osz: small, smooth ripples at every scale. */
export function oscillate(value: number): number {
  if (value === 0) return 0;
  const log = Math.log(Math.abs(value));
  const ripple =
    value > 0
      ? Math.sin(10 * log) + Math.sin(7.9 * log)
      : Math.sin(5.5 * log) + Math.sin(3.1 * log);
  return value * Math.exp(0.049 * ripple);
}

/** T_asy^β: bends the positive half of each axis, the later axes more. */
export function asymmetric(x: Vector, beta: number): number[] {
  return x.map((value, i) =>
    value > 0 ? value ** (1 + ((beta * i) / (x.length - 1)) * Math.sqrt(value)) : value,
  );
}

/** f_pen: the squared distance from [−5, 5]ⁿ. */
export function penalty(x: Vector): number {
  return sum(x, (value) => Math.max(0, Math.abs(value) - 5) ** 2);
}
