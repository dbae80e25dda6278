export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The maximum magnitude among some values, or 0 if there are none. */
export function maxMagnitude(values: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

export function addMultiple(to: Float64Array, multiple: number, other: Float64Array): void {
  for (let i = 0; multiple !== 0 && i < to.length; i++) to[i] += multiple * other[i];
}
