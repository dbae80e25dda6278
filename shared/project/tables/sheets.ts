import { attempt, refuse } from '../../basics/fault.ts';
import { quoted, quotedList } from '../../basics/i18n/text.ts';
import { tableTexts } from '../../basics/i18n/texts/tables.ts';
import type { UnitSystem } from '../../basics/units/quantities.ts';
import type { CellGrid } from './grid.ts';
import { isHeadingOf, type WantedColumn } from './headings.ts';
import { tidy } from './numbers.ts';
import { interpretGrid, obstaclesOf } from './read-table.ts';

/** Fewer rows of numbers without a header may be only a note. */
const FEWEST_PLAIN_ROWS = 3;

/**
 * Scores how closely a worksheet resembles the required table, from 0 (no numbers) to 3. Below 3, the row count breaks
 * ties.
 */
function scoreSheet(grid: CellGrid, wanted: readonly WantedColumn[], units: UnitSystem): number {
  const outcome = attempt(() => interpretGrid(grid, wanted, units));
  if (!outcome.ok) return 0;
  const { headings, headerWidth, body } = outcome.value.layout;
  const readable = obstaclesOf(outcome.value).length === 0;
  // A table with the right headings is chosen even if it has an invalid cell, which must be reported and not skipped.
  const named = wanted.every((column) => column.optional || headings.some((heading) => isHeadingOf(heading, column)));
  if (named || (readable && headerWidth === undefined && body.length >= FEWEST_PLAIN_ROWS)) return 3;
  return (readable && body.length >= FEWEST_PLAIN_ROWS ? 2 : 1) + body.length / (body.length + 1);
}

/** The index of the first worksheet among those most like the wanted table. */
export function likelySheet(grids: readonly CellGrid[], wanted: readonly WantedColumn[], units: UnitSystem): number {
  if (grids.length < 2) return 0;
  const scores = grids.map((grid) => scoreSheet(grid, wanted, units));
  return scores.indexOf(Math.max(...scores));
}

/** The index of the worksheet with this name in any letter case, or else with this number, counted from 1. */
export function sheetNamed(grids: readonly CellGrid[], typed: string): number {
  const names = grids.map(({ name = '' }) => name);
  const plain = (name: string): string => tidy(name).normalize().toLowerCase();
  const named = names.findIndex((name) => plain(name) === plain(typed));
  const index = named < 0 && /^\d+$/.test(typed) ? Number(typed) - 1 : named;
  return grids[index] ? index : refuse(tableTexts.noSuchSheet({ name: quoted(typed), names: quotedList(names) }));
}
