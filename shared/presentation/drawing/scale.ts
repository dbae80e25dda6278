import { formatNumber } from '../../basics/i18n/number.ts';
import { say, text } from '../../basics/i18n/text.ts';
import { roundUp } from '../../basics/numeric/rounding.ts';
import { shown, unitSymbol, type Display } from '../../basics/units/display.ts';
import { unitOf, type Quantity } from '../../basics/units/quantities.ts';

/** The least scale, in stored units per millimetre, that is at least `least` and is round in the user's unit. */
export function roundScale(least: number, quantity: Quantity, display: Display): number {
  const { size } = unitOf(quantity, display.units);
  return roundUp(least / size) * size;
}

/** Steps of at most a quarter, so that a vector is little longer than it has to be. */
const FINE_FACTORS = [1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8];

/** The largest scale that is at most `maximum` and has no more than two digits in the user's unit. */
export function roundScaleDown(maximum: number, quantity: Quantity, display: Display): number {
  const { size } = unitOf(quantity, display.units);
  const limit = (maximum / size) * (1 + 1e-9);
  const candidates = FINE_FACTORS.map((factor) => Number(`${factor}e${Math.floor(Math.log10(limit))}`));
  return (candidates.findLast((candidate) => candidate <= limit) ?? candidates[0]) * size;
}

const MILLIMETRE = text('mm', 'мм');

/** `H = 42.5 mm`, for a length on paper. */
export const lengthStatement = (symbol: string, length: number, { language }: Display): string =>
  `${symbol} = ${formatNumber(length, language)} ${MILLIMETRE[language]}`;

/** `μ_{v} = 0.02 (m/s)/mm`. */
export function scaleStatement(symbol: string, scale: number, quantity: Quantity, display: Display): string {
  const unit = unitSymbol(quantity, display) || '1';
  const factor = formatNumber(shown(scale, quantity, display), display.language).replace(/e\+?(-?\d+)$/, '·10^{$1}');
  return `${symbol} = ${factor} ${unit.includes('/') ? `(${unit})` : unit}/${say(MILLIMETRE, display.language)}`;
}
