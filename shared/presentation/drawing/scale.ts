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

const MILLIMETRE = text('mm', 'мм');

/** `H = 42.5 mm`, for a length on paper. */
export const lengthStatement = (symbol: string, length: number, { language }: Display): string =>
  `${symbol} = ${formatNumber(length, language)} ${MILLIMETRE[language]}`;

/** `μ_{v} = 0.02 (m/s)/mm`. */
export function scaleStatement(symbol: string, scale: number, quantity: Quantity, display: Display): string {
  const unit = unitSymbol(quantity, display) || '1';
  const factor = formatNumber(shown(scale, quantity, display), display.language);
  return `${symbol} = ${factor} ${unit.includes('/') ? `(${unit})` : unit}/${say(MILLIMETRE, display.language)}`;
}
