import { refuse } from '../fault.ts';
import type { Language } from '../i18n/text.ts';
import { significant } from '../numeric/rounding.ts';
import { SI, times, unitOf, type UnitSystem } from '../units/quantities.ts';
import { parseExpression, tidyExpression, unitsIn, type Expression } from './parse.ts';
import type { NameUnits, ValueUnit } from './quantity-of.ts';
import type { TextSpan } from './text-span.ts';
import { unitRoles, type UnitRoles } from './unit-roles.ts';
import { extendsSymbol, plainSymbol } from './unit-symbol.ts';

/** The field in which an expression is typed or shown. */
export interface Entry {
  wanted: ValueUnit;
  units: UnitSystem;
  names: NameUnits;
}

/** New text for a span, which may end with a unit's symbol. */
interface Change {
  span: TextSpan;
  text: string;
  symbol?: string;
}

function changed(source: string, changes: readonly Change[]): string {
  return changes
    .toSorted((a, b) => b.span[0] - a.span[0])
    .reduce((whole, { span: [start, end], text, symbol = '' }) => {
      const rest = whole.slice(end);
      const apart = symbol && extendsSymbol(symbol, rest) ? ` ${rest[0]} ${rest.slice(1)}` : rest;
      return whole.slice(0, start) + text + symbol + apart;
    }, source);
}

const spanOf = ({ span }: Expression): TextSpan => span ?? [0, 0];

function isOneOperand(text: string): boolean {
  let depth = 0;
  const closing = [...text].findIndex((sign) => (depth += Number(sign === '(') - Number(sign === ')')) === 0);
  return text.startsWith('(') ? closing === text.length - 1 : Number(text) >= 0 && !text.startsWith('+');
}

const asOperand = (text: string): string => (isOneOperand(text) ? text : `(${text})`);

const multiplied = (source: string, part: Expression, factor: number): string =>
  part.type === 'number' ? String(times(part.value, factor)) : `${asOperand(source.slice(...spanOf(part)))}*${factor}`;

/**
 * Writes a unit after each bare number that the entry's own units would change. A typed number is in the entry's unit,
 * and a stored one is in SI.
 */
function withUnits(source: string, entry: Entry, origin: 'typed' | 'stored'): string {
  const { wanted, units, names } = entry;
  const changes = unitRoles(parseExpression(source), wanted, names)
    .bare.filter(({ quantity }) => unitOf(quantity, units).size !== 1)
    .map(({ part, quantity, isBase }): Change => {
      const unit = unitOf(quantity, origin === 'typed' ? units : SI);
      const [span, symbol] = [spanOf(part), plainSymbol(unit.symbol.en)];
      // A stored fraction has no symbol, so it is written as a percentage.
      const factor = origin === 'stored' ? 1 / unit.size : 1;
      const written = factor === 1 ? source.slice(...span) : multiplied(source, part, factor);
      const text = `${asOperand(written)} `;
      return isBase ? { span, text: `(${text}${symbol})` } : { span, text, symbol };
    });
  // A unit that is now written may reveal what another number measures.
  return changes.length === 0 ? source : withUnits(changed(source, changes), entry, origin);
}

function inLanguage(source: string, language: Language): string {
  const units = unitsIn(parseExpression(source));
  return changed(
    source,
    units.map(({ span, symbol }) => ({ span, text: '', symbol: plainSymbol(symbol[language]) })),
  );
}

/** Converts a value with a unit to a bare number in the parameter's own unit. */
function toParameterUnit(source: string, { part, unit, size }: UnitRoles['kept'][number]): Change {
  const [span, tidy] = [spanOf(part), (value: number): number => significant(value, 13)];
  if (part.type === 'number') return { span, text: String(tidy(part.value / size)) };
  const amount = source.slice(span[0], unit.span[0]).trim() + source.slice(unit.span[1], span[1]);
  return { span, text: unit.size === size ? amount : `(${amount}*${tidy(unit.size / size)})` };
}

/** A typed expression as it is stored, with the entry's units written out: `xA+200` becomes `xA+200 mm`. */
export function storedExpression(typed: string, entry: Entry): string {
  const source = tidyExpression(typed);
  const { unitErrors, kept } = unitRoles(parseExpression(source), entry.wanted, entry.names);
  if (unitErrors.length > 0) refuse(unitErrors[0]);
  const converted = changed(
    source,
    kept.map((role) => toParameterUnit(source, role)),
  );
  return inLanguage(withUnits(converted, entry, 'typed'), 'en');
}

/** A stored expression in a form that means the same when it is typed: `xA+0.2` is shown as `xA+0.2 m`. */
export function shownExpression(stored: string, entry: Entry, language: Language): string {
  return inLanguage(withUnits(tidyExpression(stored), entry, 'stored'), language);
}
