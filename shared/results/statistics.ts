/** Each of these is NaN if any value is, so that a gap in the cycle never passes for a result. */
type Values = ArrayLike<number>;

function fold(values: Values, start: number, combine: (kept: number, value: number) => number): number {
  let kept = values.length > 0 ? start : NaN;
  for (let i = 0; i < values.length; i++) kept = combine(kept, values[i]);
  return kept;
}

export const greatest = (values: Values): number => fold(values, -Infinity, Math.max);
export const least = (values: Values): number => fold(values, Infinity, Math.min);
export const range = (values: Values): number => greatest(values) - least(values);

/** The greatest magnitude. */
export const peak = (values: Values): number => Math.max(greatest(values), -least(values));

/** Over equal steps with both ends included, by the trapezoid rule. */
export function mean(values: Values): number {
  const steps = values.length - 1;
  if (steps < 1) return values[0] ?? NaN;
  return (fold(values, 0, (sum, value) => sum + value) - (values[0] + values[steps]) / 2) / steps;
}

export const rms = (values: Values): number => Math.sqrt(mean(Float64Array.from(values, (value) => value * value)));

/** The values that exist. */
export function existing(values: Values): Float64Array {
  const kept = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) kept[count++] = values[i];
  return count === kept.length ? kept : kept.slice(0, count);
}

/** The least and the greatest of the values that exist; Infinity and −Infinity if none does. */
export function spanOf(values: Values): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

/** The greatest magnitude of the values that exist, leaving out a narrow spike such as that beside a dead point. */
export function usualPeak(values: Values): number {
  const sizes = existing(values).map(Math.abs).sort();
  const [usual, largest] = [sizes[Math.ceil(0.9 * (sizes.length - 1))], sizes[sizes.length - 1]];
  return usual > 1e-9 * largest ? Math.min(largest, 2 * usual) : (largest ?? NaN);
}
