import { significant } from '../../../shared/basics/numeric/rounding.ts';

/** Raises or lowers a number by `steps` units of its second significant digit: 78 → 79, 0.27 → 0.28. */
export function nudged(value: number, steps: number): number {
  const shrinking = value * steps < 0;
  const size = value === 0 ? 1 : Math.abs(value) * (shrinking ? 1 - 1e-9 : 1 + 1e-9);
  const step = 10 ** (Math.floor(Math.log10(size)) - 1);
  return significant(value + steps * step);
}
