import { inPlainText } from '../../shared/basics/i18n/notation.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { summaryTexts } from '../../shared/basics/i18n/texts/content.ts';
import { shown, type Display } from '../../shared/basics/units/display.ts';
import type { Block, Facts, Section, Table } from '../../shared/presentation/content/blocks.ts';
import {
  factText,
  headingOf,
  isLong,
  isNumeric,
  numberText,
  rowCount,
  tableDecimals,
  tableText,
} from '../../shared/presentation/content/present.ts';
import { existing, greatest, least } from '../../shared/results/statistics.ts';
import { exportTexts } from '../texts/exports.ts';

const INDENT = '  ';

/** A table by position is printed whole if it is no longer than this: every 10° of a turn. */
const MAX_PRINTED_ROWS = 37;

/** The maximum characters in a line. Further columns of a table continue below. */
const LINE_WIDTH = 120;

const MARKS = { good: ' ', warning: '!', bad: '!' };

/** A user's name must not move the cursor or change the terminal's colours. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ').trimEnd();

const widthOf = (cells: readonly string[]): number =>
  cells.reduce((maximum, { length }) => Math.max(maximum, length), 0);

function padded(cells: readonly string[], side: 'left' | 'right'): string[] {
  const width = widthOf(cells);
  return cells.map((cell) => (side === 'left' ? cell.padEnd(width) : cell.padStart(width)));
}

const sideBySide = (columns: readonly string[][]): string[] =>
  (columns[0] ?? []).map((_, row) => INDENT + columns.map((cells) => cells[row]).join('  '));

function factLines({ facts }: Facts, display: Display): string[] {
  const labels = padded(
    facts.map(({ label }) => label[display.language]),
    'left',
  );
  return facts.map((fact, i) => {
    const note = fact.note ? `  (${inPlainText(fact.note[display.language])})` : '';
    return `${MARKS[fact.verdict ?? 'good']} ${labels[i]}  ${factText(fact, display)}${note}`;
  });
}

/** Prints every row. Columns that do not fit continue below, with the first column repeated. */
function wholeLines(table: Table, display: Display): string[] {
  const [first, ...rest] = tableText(table, display).map((cells, i) =>
    padded([headingOf(table.columns[i], display), ...cells], isNumeric(table.columns[i]) ? 'right' : 'left'),
  );
  const parts = [[first]];
  for (const column of rest) {
    const part = parts[parts.length - 1];
    if (part.length === 1 || sideBySide([...part, column])[0].length <= LINE_WIDTH) part.push(column);
    else parts.push([first, column]);
  }
  return parts.flatMap((part, i) => [...(i > 0 ? [''] : []), ...sideBySide(part)]);
}

/** A line for each column of numbers, with its minimum and maximum. */
function extremeLines(table: Table, display: Display): string[] {
  const words = (text: Text): string => text[display.language];
  const decimals = tableDecimals(table, display);
  const rows = table.columns.flatMap((column, i) => {
    if (!isNumeric(column)) return [];
    const known = existing(column.values);
    const { min = least(known), max = greatest(known) } = column.extremes ?? {};
    const ends = [min, max].map((end) =>
      Math.abs(end) === Infinity
        ? words(summaryTexts.unbounded).toLowerCase()
        : numberText(shown(end, column.quantity, display), decimals[i], display),
    );
    return [[headingOf(column, display), ...ends, known.length < column.values.length ? words(exportTexts.gaps) : '']];
  });
  const header = [
    words(exportTexts.rows({ count: rowCount(table) })),
    words(exportTexts.least),
    words(exportTexts.greatest),
    '',
  ];
  return sideBySide(
    header.map((heading, i) => padded([heading, ...rows.map((row) => row[i])], i === 0 ? 'left' : 'right')),
  );
}

function blockLines(block: Block, display: Display, maxRows: number): string[] {
  if (block.type === 'facts') return factLines(block, display);
  if (block.type !== 'table' || block.columns.length === 0) return [];
  return isLong(block) && rowCount(block) > maxRows ? extremeLines(block, display) : wholeLines(block, display);
}

const underlined = (heading: string, mark: string): string[] => [
  heading,
  mark.repeat(Math.min(heading.length, LINE_WIDTH)),
];

function sectionLines({ title, blocks }: Section, display: Display, maxRows: number): string[] {
  const heading = title[display.language];
  const body = blocks.flatMap((block) => {
    const lines = blockLines(block, display, maxRows);
    const caption = block.title[display.language];
    return lines.length > 0 ? [...(caption === heading ? [] : [caption]), ...lines, ''] : [];
  });
  return body.length > 0 ? [...underlined(heading, '-'), ...body] : [];
}

/** The sections' facts and tables as plain text. A long table is cut to each column's extremes. */
export function terminalText(
  title: Text,
  sections: readonly Section[],
  display: Display,
  maxRows = MAX_PRINTED_ROWS,
): string {
  const body = sections.flatMap((section) => sectionLines(section, display, maxRows));
  const lines = [
    ...underlined(title[display.language], '='),
    '',
    ...(body.length > 0 ? body : [exportTexts.nothing[display.language], '']),
  ];
  return lines.map(printable).join('\n');
}
