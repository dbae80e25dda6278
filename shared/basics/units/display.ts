import { formatNumber } from '../i18n/number.ts';
import { say, type Filler, type Language } from '../i18n/text.ts';
import { unitOf, type Quantity, type UnitSystem } from './quantities.ts';

/** How results are presented, in the window and in every report. */
export interface Display {
  language: Language;
  units: UnitSystem;
}

/** A stored value in the user's unit. */
export const shown = (value: number, quantity: Quantity, { units }: Display): number =>
  value / unitOf(quantity, units).size;

export const unitSymbol = (quantity: Quantity, { language, units }: Display): string =>
  unitOf(quantity, units).symbol[language];

/** `78 mm`, `12,5°`. */
export function formatQuantity(value: number, quantity: Quantity, display: Display, significant?: number): string {
  const digits = formatNumber(shown(value, quantity, display), display.language, significant);
  const symbol = Number.isFinite(value) ? unitSymbol(quantity, display) : '';
  return symbol === '' || symbol === '°' ? digits + symbol : `${digits} ${symbol}`;
}

/** The heading of an axis or a column: `Velocity, m/s`. */
export function withUnit(label: Filler, quantity: Quantity, display: Display): string {
  return [say(label, display.language), unitSymbol(quantity, display)].filter(Boolean).join(', ');
}
