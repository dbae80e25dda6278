import type { Language } from './text.ts';

/** Stands for a value that does not exist. */
export const NO_VALUE = '—';

const withDecimalMark = (digits: string, language: Language): string =>
  language === 'uk' ? digits.replace('.', ',') : digits;

/**
 * Rounds to significant digits, but never rounds the integer part. Thousands are not grouped, so the text can be typed
 * back.
 */
export function formatNumber(value: number, language: Language, significant = 5): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e12)) {
    return withDecimalMark(value.toExponential(significant - 1).replace(/\.?0*e/, 'e'), language);
  }
  const rounded = size >= 10 ** significant ? Math.round(value) : Number(value.toPrecision(significant));
  return withDecimalMark(String(rounded), language);
}

/** Like `formatNumber`, but a small value uses an exponent if that is shorter: 1.23e-4. */
export function formatShortest(value: number, language: Language, significant: number): string {
  const plain = formatNumber(value, language, significant);
  const power = withDecimalMark(Number(value.toPrecision(significant)).toExponential(), language);
  return Math.abs(value) < 1 && power.length < plain.length ? power : plain;
}

/** A fixed number of decimals, for columns that line up. Zero has no sign. */
export function formatFixed(value: number, language: Language, decimals: number): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  return withDecimalMark(value.toFixed(decimals).replace(/^-(?=[0.]*$)/, ''), language);
}

/** A fixed number of digits and a power of ten, for values too large or too small to line up otherwise. */
export const formatExponent = (value: number, language: Language, significant: number): string =>
  Number.isFinite(value) ? withDecimalMark(value.toExponential(significant - 1), language) : NO_VALUE;

/** The decimals that show the largest of some values to `significant` digits. */
export function decimalsFor(largest: number, significant = 5): number {
  if (!(largest > 0) || !Number.isFinite(largest)) return 0;
  return Math.min(12, Math.max(0, significant - 1 - Math.floor(Math.log10(largest))));
}
