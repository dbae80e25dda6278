import { joined, quoted, type Text } from '../../basics/i18n/text.ts';
import { tableTexts } from '../../basics/i18n/texts/tables.ts';
import { unitOf, unitsOf, type Quantity, type Unit, type UnitSystem } from '../../basics/units/quantities.ts';
import { isUnit, readHeading, unitNamed } from './headings.ts';
import type { TableLayout } from './layout.ts';
import { spellingOf } from './numbers.ts';

/** A column of numbers that has been matched to one of the table's. */
export interface NumericColumn {
  /** Quoted, for messages. */
  label: Text;
  quantity: Quantity;
  source: number;
  /** The user's own choice. */
  chosen?: Unit;
}

/** A column's unit, or the question that must be answered first. It has neither if the table gives no unit. */
export interface UnitFinding {
  unit?: Unit;
  question?: Text;
}

/** The unit that the header and the row of units give a column. */
export function headerUnit({ headings, units }: TableLayout, { label, quantity, source }: NumericColumn): UnitFinding {
  const { unit: above, strangeUnit } = readHeading(headings[source] ?? '', quantity);
  const written = units[source] ?? '';
  const below = unitNamed(quantity, written);
  const stated = above?.symbol ?? (strangeUnit && isUnit(strangeUnit) ? strangeUnit : undefined);
  if (stated && (below || isUnit(written)) && above?.size !== below?.size) {
    return { question: tableTexts.twoUnits({ column: label, heading: quoted(stated), row: quoted(written) }) };
  }
  const [unit, unknown] = [above ?? below, written || strangeUnit];
  if (unit || !unknown || quantity === 'number') return { unit };
  const known = joined(unitsOf(quantity).map(({ symbol }) => symbol));
  return { question: tableTexts.whichUnit({ column: label, unit: quoted(unknown), units: known }) };
}

const distinct = (units: readonly (Unit | undefined)[]): Unit[] => [
  ...new Map(units.flatMap((unit) => (unit ? [[unit.size, unit] as const] : []))).values(),
];

/** The units that a column's cells carry, as in `12 kN`, and whether any number but zero lacks one. */
function cellUnits({ body }: TableLayout, { quantity, source }: NumericColumn): { units: Unit[]; bare: boolean } {
  const spellings = body.flatMap(({ cells }) => spellingOf(cells[source]) ?? []);
  const suffixes = [...new Set(spellings.map(({ suffix }) => suffix))];
  return {
    units: distinct(suffixes.map((suffix) => unitNamed(quantity, suffix))),
    bare: spellings.some(({ suffix, value }) => suffix === '' && value !== 0),
  };
}

/** A title or a note that ends in a unit: `Coordinates, mm`, `Path (mm)`, `Units: mm` or `All sizes in mm`. */
const NOTED_UNIT = /(?:[,:=([]|(?:^|\s)(?:in|[ву]))\s*([^\s\d,:=()[\]][^\s,:=()[\]]*?)[)\].]*$/i;

export const notedUnits = ({ notes }: TableLayout, quantity: Quantity): Unit[] =>
  distinct(notes.map((note) => unitNamed(quantity, NOTED_UNIT.exec(note)?.[1] ?? '')));

/**
 * Finds each column's unit. A column without one takes the unit of other columns of its quantity, as in `x (mm), y`, or
 * else that of a note above the table. The user's units apply only if the table gives none.
 */
export function findUnits(layout: TableLayout, columns: readonly NumericColumn[], system: UnitSystem): UnitFinding[] {
  const headed = columns.map((column) => headerUnit(layout, column));
  const inCells = columns.map((column) => cellUnits(layout, column));
  return columns.map(({ label, quantity, chosen }, i): UnitFinding => {
    if (chosen) return { unit: chosen };
    if (headed[i].unit || headed[i].question) return headed[i];
    const usual = unitOf(quantity, system);
    const own = inCells[i];
    if (!own.bare && own.units.length > 0) return { unit: own.units[0] };

    // Two angles of one table, such as a crank's and a rocker's, are often in different units.
    const shares = quantity !== 'angle';
    const others = columns.flatMap((other, k) => {
      if (k === i || other.quantity !== quantity) return [];
      const unit = (shares ? other.chosen : undefined) ?? headed[k].unit;
      return unit ? [unit] : inCells[k].units;
    });
    const around = others.length > 0 ? others : notedUnits(layout, quantity);
    const hints = distinct([...own.units, ...around]);
    if (hints.every(({ size }) => size === usual.size)) return { unit: usual };
    if (hints.length === 1 && around.length > 0 && shares) return { unit: hints[0] };
    if (!own.bare) return { unit: usual };
    return { question: tableTexts.unstatedUnit({ column: label, units: joined(hints.map(({ symbol }) => symbol)) }) };
  });
}
