import type { Scope } from '../../../basics/expression/evaluate.ts';
import { refuse } from '../../../basics/fault.ts';
import { joined, quoted, type Text } from '../../../basics/i18n/text.ts';
import { variantTableTexts as texts } from '../../../basics/i18n/texts/batch.ts';
import { tableTexts } from '../../../basics/i18n/texts/tables.ts';
import { unitNamed as anyUnitNamed, type Unit } from '../../../basics/units/quantities.ts';
import { headerUnit, notedUnits, type NumericColumn } from '../column-units.ts';
import { isUnit, readHeading } from '../headings.ts';
import type { TableLayout } from '../layout.ts';
import { spellingOf } from '../numbers.ts';
import type { FoundColumn } from './columns.ts';

/** A variant's value is plausible if it is within this factor of the project's own. */
const PLAUSIBLE_FACTOR = 10;

const numeric = ({ key, quantity, source }: FoundColumn): NumericColumn => ({ label: quoted(key), quantity, source });

/** The unit that the table's header gives a column, if any. */
function statedUnit(layout: TableLayout, column: FoundColumn): Unit | undefined {
  const { key, quantity, source, strangeUnit } = column;
  if (layout.headings[source] === key && layout.units[source] === '') return undefined;
  const { unit, question } = headerUnit(layout, numeric(column));
  if (quantity !== 'percent' && quantity !== 'number') return question ? refuse(question) : unit;
  // A word such as "teeth" or a dash is only a remark on a plain number, but a unit would be misread.
  const written = layout.units[source] || readHeading(layout.headings[source], 'percent').strangeUnit;
  if (!unit && written && written !== strangeUnit && (strangeUnit || anyUnitNamed(written) || isUnit(written))) {
    refuse(texts.unconvertible({ name: quoted(key), unit: quoted(written) }));
  }
  return unit;
}

/**
 * Each column's unit. A column that gives none is in its parameter's own unit. If the table uses another unit for that
 * quantity, as in `r (mm), l`, the project's own value must show which of the two is meant.
 */
export function columnUnits(
  layout: TableLayout,
  columns: readonly FoundColumn[],
  current: Scope,
): { units: Unit[]; notes: Text[] } {
  const stated = columns.map((column) => statedUnit(layout, column));
  const notes: Text[] = [];

  function unstatedUnit({ key, quantity, source, ownUnit }: FoundColumn): Unit {
    const spellings = layout.body.flatMap(({ cells }) => spellingOf(cells[source]) ?? []);
    const bare = spellings.filter(({ suffix, value }) => suffix === '' && value !== 0);
    const beside = stated.flatMap((unit, i) => (unit && columns[i].quantity === quantity ? [unit] : []));
    const others = [...beside, ...notedUnits(layout, quantity)].filter(({ size }) => size !== ownUnit.size);
    if (bare.length === 0 || others.length === 0 || quantity === 'percent') return ownUnit;
    const isPlausible = ({ size }: Unit): boolean => {
      const ratios = bare.map(({ value }) => Math.abs((value * size) / ((current.get(key) ?? NaN) * ownUnit.size)));
      return (
        ratios.filter((ratio) => ratio < PLAUSIBLE_FACTOR && ratio > 1 / PLAUSIBLE_FACTOR).length > bare.length / 2
      );
    };
    const distinct = [...new Map(others.map((unit) => [unit.size, unit])).values()];
    const plausible = [ownUnit, ...distinct].filter(isPlausible);
    if (plausible.length !== 1) {
      refuse(tableTexts.unstatedUnit({ column: quoted(key), units: joined(distinct.map(({ symbol }) => symbol)) }));
    }
    notes.push(texts.assumedUnit({ name: quoted(key), unit: plausible[0].symbol }));
    return plausible[0];
  }

  return { units: columns.map((column, i) => stated[i] ?? unstatedUnit(column)), notes };
}
