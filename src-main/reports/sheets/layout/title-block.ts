import type { Box } from '../../../../shared/basics/geometry.ts';
import { say, type Filler, type Language, type Text } from '../../../../shared/basics/i18n/text.ts';
import {
  titleBlockTexts as words,
  titleFieldNames as fieldNames,
} from '../../../../shared/basics/i18n/texts/sheets.ts';
import { moved, turned } from '../../../../shared/presentation/drawing/bounds.ts';
import { label, line, rectangle } from '../../../../shared/presentation/drawing/marks.ts';
import type { Drawing, Shape } from '../../../../shared/presentation/drawing/shapes.ts';
import { CAP_HEIGHT, LINE_HEIGHT, wrapped } from '../../../../shared/presentation/drawing/text.ts';
import { pageBox } from '../../../../shared/presentation/sheets/paper.ts';
import type { Paper, TitleBlockEntry } from '../../../../shared/project/schema/sheets.ts';

/** What a title block says. */
export interface TitleBlock extends TitleBlockEntry {
  sheet: Text;
  paper: Paper;
  page: number;
  pages: number;
}

interface Cell {
  /** Left, bottom, width and height from the block's bottom left corner, mm. */
  place: readonly [number, number, number, number];
  value?: Filler;
  /** The maximum font size of the value, mm. */
  size: number;
  /** Small print in the top left corner. */
  caption?: Text;
}

const cell = (place: Cell['place'], value?: Filler, size = 2.5, caption?: Text): Cell => ({
  place,
  value,
  size,
  caption,
});

/** Based on the compact block of ISO 7200. */
const isoCells = (heading: TitleBlock, language: Language): Cell[] => [
  cell([0, 18, 45, 9], heading.author, 3, fieldNames.author),
  cell([45, 18, 45, 9], heading.checker, 3, fieldNames.checker),
  cell([90, 18, 90, 9], heading.sheet, 3.5, words.documentType),
  cell([0, 0, 45, 18], heading.organisation, 3.5, fieldNames.organisation),
  cell([45, 0, 75, 18], heading.title, 4.2, fieldNames.title),
  cell([120, 9, 60, 9], heading.number, 3.5, fieldNames.number),
  cell([120, 0, 22, 9], heading.date, 3, fieldNames.date),
  cell([142, 0, 13, 9], heading.paper, 3, words.paper),
  cell([155, 0, 10, 9], language, 3, words.language),
  cell([165, 0, 15, 9], `${heading.page}/${heading.pages}`, 3, words.sheet),
];

/** A row of the table of changes, or of signatures, at the left of a GOST block. */
function gostRow(row: number, widths: readonly number[], values: readonly (Filler | undefined)[] = []): Cell[] {
  const leftOf = (column: number): number => widths.slice(0, column).reduce((sum, width) => sum + width, 0);
  return widths.map((width, column) => cell([leftOf(column), 5 * row, width, 5], values[column]));
}

const CHANGES = [7, 10, 23, 15, 10];
const SIGNATURES = [17, 23, 15, 10];
const CHANGE_HEADINGS = [words.change, words.changedSheet, words.document, words.signature, fieldNames.date];

/** Form 1 of GOST 2.104. */
const gostCells = (heading: TitleBlock, language: Language): Cell[] => [
  ...[7, 8, 9, 10].flatMap((row) => gostRow(row, CHANGES)),
  ...gostRow(6, CHANGES, CHANGE_HEADINGS),
  ...gostRow(5, SIGNATURES, [words.drawn, heading.author, '', heading.date]),
  ...gostRow(4, SIGNATURES, [words.checked, heading.checker]),
  ...[words.approved, words.standards, '', words.technical].flatMap((role, row) => gostRow(row, SIGNATURES, [role])),
  cell([65, 40, 120, 15], heading.number, 5),
  cell([65, 15, 70, 25], heading.title, 4.5),
  cell([65, 0, 70, 15], heading.sheet, 4),
  cell([135, 35, 15, 5], words.letter),
  cell([150, 35, 17, 5], words.mass),
  cell([167, 35, 18, 5], words.scale),
  ...[135, 140, 145].map((left) => cell([left, 20, 5, 15])),
  cell([150, 20, 17, 15]),
  cell([167, 20, 18, 15]),
  cell([135, 15, 20, 5], `${words.sheet[language]} ${heading.page}`),
  cell([155, 15, 30, 5], `${words.sheets[language]} ${heading.pages}`),
  cell([135, 0, 50, 15], heading.organisation, 3.5),
];

/** Form 2a, for the pages that follow a sheet's first. */
const gostFollowingCells = (heading: TitleBlock, language: Language): Cell[] => [
  ...[1, 2].flatMap((row) => gostRow(row, CHANGES)),
  ...gostRow(0, CHANGES, CHANGE_HEADINGS),
  cell([65, 0, 110, 15], [heading.number, heading.sheet[language]].filter(Boolean).join(' · '), 4.5),
  cell([175, 8, 10, 7], words.changedSheet),
  cell([175, 0, 10, 8], heading.page, 3),
];

/** The boxes of the filing margin, which is read from the right: where each starts up the frame, its length and its name. */
const FILING_BOXES = [
  [0, 25, words.original],
  [25, 35, words.signedAndDated],
  [60, 25, words.replaces],
  [85, 25, words.duplicate],
  [110, 35, words.signedAndDated],
] as const;

/** A first page has two more, which end at the height of an A4 frame. */
const FIRST_PAGE_BOXES = [
  [167, 60, words.reference],
  [227, 60, words.firstUse],
] as const;

/** The box in the frame's top left corner that repeats the drawing number upside down, mm. */
const CORNER_BOX = { width: 70, height: 14 } as const;

const CAPTION_SIZE = 1.8;
const MIN_SIZE = 1.3;

/** Centres the text in a box at the largest size that fits. Text that does not fit even in small print is truncated. */
function fitText(text: string, box: Box, maximum: number): Shape[] {
  const [width, height] = [box.right - box.left - (maximum > 3 ? 4 : 1), box.top - box.bottom];
  const linesAt = (size: number): string[] =>
    wrapped({ text, size, plain: true }, width, Math.max(1, Math.floor(height / (size * LINE_HEIGHT))));
  let size = maximum;
  while (size > MIN_SIZE && linesAt(size).some((words) => words.endsWith('…'))) size *= 0.92;
  const lines = linesAt(size);
  const first = (box.top + box.bottom + size * ((lines.length - 1) * LINE_HEIGHT - CAP_HEIGHT)) / 2;
  const style = { layer: 'title-block', size, plain: true, anchor: 'middle' } as const;
  return lines.map((words, i) => label([(box.left + box.right) / 2, first - i * size * LINE_HEIGHT], words, style));
}

function drawCell(
  { place: [left, bottom, width, height], value = '', size, caption }: Cell,
  language: Language,
): Shape[] {
  const box = { left, bottom, right: left + width, top: bottom + height };
  const outline = rectangle(box, { layer: 'title-block', weight: height > 5 ? 'medium' : 'thin' });
  if (!caption) return [outline, ...fitText(say(value, language), box, size)];
  const style = { layer: 'title-block', size: CAPTION_SIZE, tone: 'muted' } as const;
  const small = label([left + 1, box.top - 2.4], caption[language], style);
  return [outline, small, ...fitText(say(value, language), { ...box, top: box.top - 3 }, size)];
}

/** The further boxes of GOST 2.104: the filing margin, the corner box, and the two notes under the frame. */
function gostMargins({ number, paper }: TitleBlock, frame: Box, following: boolean, language: Language): Shape[] {
  const draw = (cells: readonly Cell[]): Shape[] => cells.flatMap((one) => drawCell(one, language));
  const filing = [...FILING_BOXES, ...(following ? [] : FIRST_PAGE_BOXES)].flatMap(([start, length, name]) => [
    cell([start, 7, length, 5], name),
    cell([start, 0, length, 7]),
  ]);
  const { width, height } = CORNER_BOX;
  const note = { layer: 'title-block', size: 2.5, plain: true, anchor: 'middle' } as const;
  return [
    ...turned(draw(filing), 90, [frame.left, frame.bottom]),
    ...turned(draw([cell([0, 0, width, height], number, 5)]), 180, [frame.left + width, frame.top]),
    label([frame.right - 100, frame.bottom - 3.4], words.copied[language], note),
    label([frame.right - 25, frame.bottom - 3.4], `${words.paper[language]} ${paper}`, note),
  ];
}

/** The frame's inner edge, the title block in its bottom right corner, and GOST's box in the top left one. */
export function frameOf(
  paper: Paper,
  style: TitleBlock['style'],
  following: boolean,
): { frame: Box; block: Box; cornerBox?: Box } {
  const [margin, width, height] = style === 'gost' ? [5, 185, following ? 15 : 55] : [10, 180, 27];
  const page = pageBox(paper);
  const frame = { left: 20, bottom: margin, right: page.right - margin, top: page.top - margin };
  const block = { ...frame, left: frame.right - width, top: frame.bottom + height };
  if (style !== 'gost') return { frame, block };
  return {
    frame,
    block,
    cornerBox: { ...frame, right: frame.left + CORNER_BOX.width, bottom: frame.top - CORNER_BOX.height },
  };
}

/** `following` is for the pages after a sheet's first. */
export function drawFrame(heading: TitleBlock, following: boolean, language: Language): Drawing {
  const { frame, block } = frameOf(heading.paper, heading.style, following);
  const cells = heading.style !== 'gost' ? isoCells : following ? gostFollowingCells : gostCells;
  const heavy = { layer: 'border', weight: 'heavy' } as const;
  return [
    ...moved(
      cells(heading, language).flatMap((one) => drawCell(one, language)),
      [block.left, block.bottom],
    ),
    line(
      [
        [block.left, block.bottom],
        [block.left, block.top],
        [block.right, block.top],
      ],
      heavy,
    ),
    ...(heading.style === 'gost' ? gostMargins(heading, frame, following, language) : []),
    rectangle(frame, heavy),
  ];
}
