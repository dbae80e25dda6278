import { evaluate, type Scope } from '../expression/evaluate.ts';
import { shownExpression, storedExpression, type Entry } from '../expression/explicit.ts';
import { namesIn, parseExpression, tidyExpression, unitsIn } from '../expression/parse.ts';
import { UNKNOWN_NAMES, type ValueUnit } from '../expression/quantity-of.ts';
import { attempt } from '../fault.ts';
import type { Language } from '../i18n/text.ts';
import { significant } from '../numeric/rounding.ts';
import { findUnit, SI, times, unitOf, type UnitSystem } from './quantities.ts';

export { times };

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const PLAIN_NUMBER = new RegExp(`^${NUMBER}$`);
const NUMBER_AND_UNIT = new RegExp(String.raw`^(${NUMBER})\s*(?![eE][+-]?\d)([\p{L}°%].*)$`, 'u');

/** A lone number's unit may be spelt more freely than one in an expression: `3 N m`, `5 KG/M3`. */
function looselySpelt(source: string, wanted: ValueUnit): number | undefined {
  const [, digits, symbol] = NUMBER_AND_UNIT.exec(source) ?? [];
  const unit = symbol && typeof wanted === 'string' ? findUnit(wanted, symbol) : undefined;
  return unit && evaluate(times(Number(digits), unit.size));
}

/**
 * Converts text typed into a field to the value to store. A bare number that has a dimension is in the displayed unit.
 * Arithmetic on numbers is evaluated, unless it needs no conversion. An expression over parameters is stored with
 * explicit units.
 */
export function readTyped(
  typed: string,
  wanted: ValueUnit,
  units: UnitSystem,
  scope: Scope,
  names = UNKNOWN_NAMES,
): number | string {
  const source = tidyExpression(typed);
  if (PLAIN_NUMBER.test(source)) {
    return evaluate(times(evaluate(source), typeof wanted === 'string' ? unitOf(wanted, units).size : 1));
  }
  const loose = attempt(() => evaluate(source, scope)).ok ? undefined : looselySpelt(source, wanted);
  if (loose !== undefined) return loose;
  const stored = storedExpression(source, { wanted, units, names });
  const value = evaluate(stored, scope);
  const expression = parseExpression(stored);
  const readsParameters = namesIn(expression).some((name) => name !== 'pi');
  const converts = stored !== source || unitsIn(expression).length > 0;
  return readsParameters || !converts ? stored : significant(value, 15);
}

/**
 * Like `readTyped`, for a value that is stored in its own unit, such as `rpm`. A number with another unit is converted.
 */
export const readTypedIn = (typed: string, keptIn: string, scope: Scope): number | string =>
  readTyped(typed, { keptIn }, SI, scope);

/** The text that a field shows for a stored expression. One that cannot be read is shown as it is. */
export function writeExpression(stored: string, entry: Entry, language: Language): string {
  const written = attempt(() => shownExpression(stored, entry, language));
  return written.ok ? written.value : stored;
}
