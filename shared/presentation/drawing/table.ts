import type { Vector } from '../../basics/geometry.ts';
import { say } from '../../basics/i18n/text.ts';
import { withUnit, type Display } from '../../basics/units/display.ts';
import type { Facts, Table } from '../content/blocks.ts';
import { factText, isNumeric, tableText } from '../content/present.ts';
import { label, line, rectangle, type LabelStyle } from './marks.ts';
import type { Shape, Tone } from './shapes.ts';
import { textWidth, wrapped } from './text.ts';

const SIZE = 2.6;
const LEADING = 3.7;
const PADDING = 1.3;
const MOST_LINES = 8;

/** mm. Longer words wrap. */
const WIDEST = { heading: 24, cell: 62 } as const;

/** A column whose cells are already broken into lines. */
interface Ruled {
  heading: string[];
  cells: string[][];
  /** mm. */
  width: number;
  numeric?: boolean;
  /** The cells hold words, and no scripts. */
  plain?: boolean;
  tones?: readonly (Tone | undefined)[];
}

/** A table in words, ready to be drawn whole or in parts. */
export type TableGrid = readonly Ruled[];

const longest = (lines: readonly string[], plain?: boolean): number =>
  lines.reduce((most, text) => Math.max(most, textWidth({ text, size: SIZE, plain })), 0);

type Kind = Pick<Ruled, 'numeric' | 'plain'> & { widest?: number };

function ruled(title: string, texts: readonly string[], { numeric, plain, widest = WIDEST.cell }: Kind): Ruled {
  const cells = texts.map((text) => wrapped({ text, size: SIZE, plain }, widest, MOST_LINES));
  const body = longest(cells.flat(), plain);
  const room = Math.max(body, WIDEST.heading, Math.min(widest, longest(title.split(' '))));
  const heading = wrapped({ text: title, size: SIZE }, room, MOST_LINES);
  return { heading, cells, width: Math.max(body, longest(heading)) + 2 * PADDING, numeric, plain };
}

function tableGrid(table: Table, display: Display): TableGrid {
  const cells = tableText(table, display);
  return table.columns.map((column, i) =>
    isNumeric(column)
      ? ruled(withUnit(column.symbol ?? column.label, column.quantity, display), cells[i], { numeric: true })
      : ruled(column.label[display.language], cells[i], { plain: !column.symbols }),
  );
}

const VERDICT_TONES = { good: undefined, warning: 'warning', bad: 'danger' } as const;

function factsGrid({ facts, narrow }: Facts, display: Display): TableGrid {
  const { language } = display;
  const labels = facts.map(({ label: name, note }) => name[language] + (note ? ` (${note[language]})` : ''));
  const values = ruled(
    '',
    facts.map((fact) => factText(fact, display)),
    { widest: narrow ? 24 : 70 },
  );
  return [
    ruled('', labels, { widest: narrow ? 54 : 72 }),
    ...(facts.some(({ symbol }) => symbol)
      ? [
          ruled(
            '',
            facts.map(({ symbol }) => say(symbol ?? '', language)),
            { widest: 22 },
          ),
        ]
      : []),
    { ...values, tones: facts.map(({ verdict }) => verdict && VERDICT_TONES[verdict]) },
  ];
}

export const gridOf = (block: Table | Facts, display: Display): TableGrid =>
  block.type === 'facts' ? factsGrid(block, display) : tableGrid(block, display);

const heightOfLines = (count: number): number => (count === 0 ? 0 : count * LEADING + PADDING);
const headingHeight = (grid: TableGrid): number =>
  heightOfLines(Math.max(0, ...grid.map(({ heading }) => heading.length)));
const rowHeights = (grid: TableGrid): number[] =>
  (grid[0]?.cells ?? []).map((_, row) =>
    heightOfLines(Math.max(1, ...grid.map(({ cells }) => cells[row]?.length ?? 0))),
  );

/** Indices in runs whose sizes sum to at most `room`, as even as the fewest runs allow. */
function runs(sizes: readonly number[], room: number): number[][] {
  const fill = (limit: number): number[][] => {
    const all: number[][] = [];
    let used = Infinity;
    sizes.forEach((size, i) => {
      if (used + size > limit) [all[all.length], used] = [[], 0];
      all[all.length - 1].push(i);
      used += size;
    });
    return all;
  };
  const fewest = fill(room);
  const even = fill(Math.min(room, sizes.reduce((sum, size) => sum + size, 0) / fewest.length + Math.max(0, ...sizes)));
  return even.length === fewest.length ? even : fewest;
}

/** Parts that each fit the room, mm. Every part repeats the headings and the first column. */
export function splitGrid(grid: TableGrid, [width, height]: Vector): TableGrid[] {
  const [first, ...rest] = grid;
  if (!first) return [];
  const across = runs(
    rest.map((column) => column.width),
    width - first.width,
  );
  return (across.length > 0 ? across : [[]]).flatMap((columns) => {
    const part = [first, ...columns.map((column) => rest[column])];
    return runs(rowHeights(part), height - headingHeight(part)).map((rows) =>
      part.map((column) => ({
        ...column,
        cells: rows.map((row) => column.cells[row] ?? []),
        tones: rows.map((row) => column.tones?.[row]),
      })),
    );
  });
}

/** A ruled table that hangs from the origin, its top left corner. */
export function drawGrid(grid: TableGrid): Shape[] {
  const tops = [-headingHeight(grid)];
  for (const height of rowHeights(grid)) tops.push(tops[tops.length - 1] - height);
  const bottom = tops[tops.length - 1];
  const rule = { layer: 'tables', weight: 'thin' } as const;
  const shapes: Shape[] = [];
  let right = 0;
  for (const { heading, cells, width, numeric, plain, tones } of grid) {
    const [x, anchor] = numeric ? [right + width - PADDING, 'end' as const] : [right + PADDING, 'start' as const];
    const write = (lines: readonly string[], top: number, style?: Partial<LabelStyle>): void => {
      lines.forEach((text, i) =>
        shapes.push(label([x, top + 0.3 - (i + 1) * LEADING], text, { layer: 'text', size: SIZE, anchor, ...style })),
      );
    };
    write(heading, 0);
    cells.forEach((lines, row) => write(lines, tops[row], { plain, tone: tones?.[row] }));
    if (right > 0)
      shapes.push(
        line(
          [
            [right, 0],
            [right, bottom],
          ],
          rule,
        ),
      );
    right += width;
  }
  const rows = tops.slice(0, -1).map((y, row) =>
    line(
      [
        [0, y],
        [right, y],
      ],
      { ...rule, weight: row === 0 ? 'medium' : 'thin' },
    ),
  );
  return [...rows, ...shapes, rectangle({ left: 0, right, bottom, top: 0 }, { layer: 'tables' })];
}
