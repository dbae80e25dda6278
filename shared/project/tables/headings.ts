import type { Text } from '../../basics/i18n/text.ts';
import { findUnit, type Quantity, type Unit } from '../../basics/units/quantities.ts';
import { tidy } from './numbers.ts';

/** A column that the caller wants from a table. */
export interface WantedColumn {
  key: string;
  label: Text;
  quantity: Quantity | 'text';
  /** Other accepted headings, besides the column's key and its label in each language. */
  aliases?: readonly string[];
  /** The table may lack it, and so may any row. */
  optional?: boolean;
  /**
   * The minimum range of an optional column whose values are monotonic. This identifies it in a table without a header.
   */
  minimumSpan?: number;
}

export interface ColumnHeading {
  /** Without the unit. */
  name: string;
  unit?: Unit;
  /** Text in the unit's position that is not a unit of the required quantity. */
  strangeUnit?: string;
}

const OTHER_SPELLINGS: [RegExp, string][] = [
  [/^(degs?|degrees?|º|˚|град|градус(и|ів|ах)?)\.?$/i, 'deg'],
  [/^(radians?|радіан(и|ах)?)$/i, 'rad'],
  [/^((1|r|rev)\/min|min\^?[-−⁻][1¹]|1\/хв|хв\^?[-−⁻][1¹]|об\/мин)$/i, 'rpm'],
  [/^(inch|inches)$/i, 'in'],
  [/^met(re|er)s?$/i, 'm'],
  [/^millimet(re|er)s?$/i, 'mm'],
  [/^centimet(re|er)s?$/i, 'cm'],
  [/^метр(и|ів|ах)$/i, 'm'],
  [/^міліметр(и|ів|ах)$/i, 'mm'],
  [/^newtons?$/i, 'N'],
];

/** Units that are not converted, but must not be mistaken for part of a name. */
const FOREIGN_UNIT = /^(lbf?s?|kips?|kgf|кгс|daN|даН|MN|МН|psi|atm|атм|hp|ft|[mM]W|МВт|Hz|Гц|Nmm|Нмм|dm|дм)$/i;
const COMMON_QUANTITIES: Quantity[] = ['length', 'angle', 'force', 'torque', 'pressure', 'power', 'angularVelocity'];

/** The unit of this quantity that some words name, in any common spelling. */
export function unitNamed(quantity: Quantity, words: string): Unit | undefined {
  const bare = words.replace(/[()[\]_]/g, ' ').trim();
  const symbol =
    OTHER_SPELLINGS.find(([pattern]) => pattern.test(bare))?.[1] ?? bare.replace(/(?<=\p{L})[-.](?=\p{L})/gu, '·');
  return symbol === '' ? undefined : findUnit(quantity, symbol);
}

export const isUnit = (word: string): boolean =>
  word.length > 1 && (FOREIGN_UNIT.test(word) || COMMON_QUANTITIES.some((quantity) => unitNamed(quantity, word)));

/** Splits a heading such as `Force, kN`, `Force (kN)`, `F/kN` or `force_kN` into its name and its unit. */
export function readHeading(written: string, quantity: Quantity | 'text'): ColumnHeading {
  const heading = tidy(written).slice(0, 200);
  if (quantity === 'text') return { name: heading };
  const marked = /^(.*?) ?(?:[([]([^()[\]]+)[)\]]|,([^,]+))$/.exec(heading);
  const symbol = (marked?.[2] ?? marked?.[3])?.trim();
  if (marked && symbol) {
    const unit = unitNamed(quantity, symbol);
    return unit || quantity === 'number' ? { name: marked[1], unit } : { name: marked[1], strangeUnit: symbol };
  }
  // The earliest break gives the longest unit, so that `N_mm` is never read as `mm`.
  for (const { index, 0: gap } of heading.matchAll(/[ _/:-]|(?=°)|^(?=..)/g)) {
    const unit = unitNamed(quantity, heading.slice(index + gap.length));
    if (unit) return { name: heading.slice(0, index), unit };
  }
  const [, name, last = ''] = /^(.+)[ _/:-](.+)$/.exec(heading) ?? [];
  return isUnit(last) && quantity !== 'number' ? { name, strangeUnit: last } : { name: heading };
}

const normalise = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Whether a heading names the wanted column, whatever its letter case, spacing and unit. */
export function isHeadingOf(written: string, { key, label, quantity, aliases = [] }: WantedColumn): boolean {
  const names = [key, label.en, label.uk, ...aliases].map(normalise);
  return [written, readHeading(written, quantity).name]
    .map(normalise)
    .some((name) => name !== '' && names.includes(name));
}
