/** The scales of ISO 5455 and GOST 2.302, within a power of ten. */
const ROUND_FACTORS = [1, 2, 2.5, 4, 5, 10];

/** The smallest of `factors`, times a power of ten, that is at least `value`. */
export function roundUp(value: number, factors: readonly number[] = ROUND_FACTORS): number {
  if (!(value > 0) || !Number.isFinite(value)) return 1;
  const exponent = Math.floor(Math.log10(value));
  const candidates = factors.map((factor) => Number(`${factor}e${exponent}`));
  return candidates.find((candidate) => candidate >= value * (1 - 1e-9)) ?? Number(`1e${exponent + 1}`);
}

/** Rounds to some significant digits. The default removes only the rounding errors of arithmetic. */
export const significant = (value: number, digits = 12): number => Number(value.toPrecision(digits)) + 0;
