import type { CellValue, Row, Worksheet } from 'exceljs';
import { inPlainText } from '../../../shared/basics/i18n/notation.ts';
import { NO_VALUE } from '../../../shared/basics/i18n/number.ts';
import { joined, say, type Text } from '../../../shared/basics/i18n/text.ts';
import { shown, unitSymbol } from '../../../shared/basics/units/display.ts';
import type { Block, Chart, Fact, Table } from '../../../shared/presentation/content/blocks.ts';
import { decimalsOf, isNumeric, scriptsOf } from '../../../shared/presentation/content/present.ts';
import {
  cellText,
  fontOf,
  INDENTED,
  LINE_HEIGHT,
  linesIn,
  numberStyle,
  put,
  rangeBelow,
  TableCells,
  TEXT,
  type CellStyle,
} from './cells.ts';
import { CHART_SIZE } from './chart-xml.ts';
import { addSheet, MOST_COLUMNS, type Book } from './worksheet.ts';

/** A chart with its top left corner: a cell, counted from 0, and pixels to the right of that cell's edge. */
export interface PlacedChart {
  chart: Chart;
  row: number;
  column: number;
  offset: number;
}

/** Pixels in a character of a column's width, and in a point of a row's height. */
const CHARACTER = 7;
const POINT = 4 / 3;

/** Pixels between charts, which stand two abreast. */
const CHART_GAP = 20;
const CHART_PITCH = CHART_SIZE.width + CHART_GAP;
const CHART_ROWS = Math.ceil((CHART_SIZE.height + CHART_GAP) / (LINE_HEIGHT * POINT));

/** Height over width of A4 within its margins, with a little to spare. */
const PAGE_SHAPE = 1.36;

/** Of a fact's label, symbol, value and unit; its note runs on from there. */
const FACT_WIDTHS = [24, 12, 14, 10];
const LEAST_WIDTH = 120;

const VERDICT_TONES = { good: 'ink', warning: 'warning', bad: 'danger' } as const;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function symbolCell(symbol = ''): CellValue {
  const runs = scriptsOf(symbol);
  if (runs.every(({ script }) => !script)) return symbol;
  const richText = runs.map(({ text, script }) => ({ text: cellText(text), font: { ...fontOf(), vertAlign: script } }));
  // The streaming writer shares cells that are equal as strings, and would take every rich text for the first.
  return Object.assign({ richText }, { toString: () => `\0${symbol}` });
}

/** Columns wide enough for every fact and table, and together for two charts. */
function widthsFor(blocks: readonly Block[], tables: Iterable<TableCells>, { display }: Book): number[] {
  const labels = blocks.flatMap((block) =>
    block.type === 'facts' ? block.facts.map(({ label }) => label[display.language]) : [],
  );
  const needs = [
    FACT_WIDTHS,
    ...labels.map(({ length }) => [Math.min(60, length + 2)]),
    ...[...tables].map(({ widths }) => widths),
  ];
  const widths: number[] = [];
  for (const need of needs) need.forEach((width, i) => (widths[i] = Math.max(widths[i] ?? 0, width)));
  const least = blocks.some(({ type }) => type === 'chart') ? Math.ceil((2 * CHART_PITCH) / CHARACTER) : LEAST_WIDTH;
  return [...widths, Math.max(12, least - sum(widths))];
}

/** Writes blocks one below another. Every row has a set height, so a page's end and a chart's place are known. */
class Page {
  readonly charts: PlacedChart[] = [];
  private count = 0;
  /** Pixels filled on the printed page. */
  private filled = 0;
  private readonly pageHeight: number;

  constructor(
    private readonly book: Book,
    private readonly sheet: Worksheet,
    private readonly widths: readonly number[],
  ) {
    this.pageHeight = sum(widths) * CHARACTER * PAGE_SHAPE;
  }

  private words(text: Text): string {
    return text[this.book.display.language];
  }

  /** Starts a new printed page unless so many pixels are left on this one. */
  private keepTogether(pixels: number): void {
    if (this.filled === 0 || this.filled + pixels <= this.pageHeight) return;
    // Left to itself, exceljs runs the break past a worksheet's last column.
    this.sheet.getRow(this.count).addPageBreak(1, MOST_COLUMNS);
    this.filled = 0;
  }

  private addRow(fill?: (row: Row) => void): void {
    this.keepTogether(LINE_HEIGHT * POINT);
    const row = this.sheet.getRow(++this.count);
    if (fill) row.height = LINE_HEIGHT + 1.5;
    fill?.(row);
    this.filled += (row.height ?? LINE_HEIGHT) * POINT;
  }

  /** Text that runs from a column to the last one, in as many lines as it needs. */
  private putRunning(row: Row, column: number, words: string, style: CellStyle): void {
    put(row, column, words, { ...style, alignment: { ...TEXT.alignment, wrapText: true } });
    if (column + 1 < this.widths.length) this.sheet.mergeCells(row.number, column + 1, row.number, this.widths.length);
    const size = (style.font?.size ?? 11) / 11;
    const lines = linesIn(words, (sum(this.widths.slice(column)) - 2) / size);
    row.height = Math.max(row.height, Math.min(400, lines * size * LINE_HEIGHT + 1.5));
  }

  addParagraph(text: Text, font: CellStyle['font']): void {
    this.addRow((row) => this.putRunning(row, 0, this.words(text), { font }));
  }

  private addHeading(title: Text): void {
    this.addRow();
    this.keepTogether(6 * LINE_HEIGHT * POINT);
    this.addParagraph(title, fontOf('accent', 12, true));
  }

  private fillFact(row: Row, { label, symbol, value, quantity = 'number', note, verdict = 'good' }: Fact): void {
    const { display } = this.book;
    const tone = VERDICT_TONES[verdict];
    put(row, 0, this.words(label), { font: fontOf(), alignment: { ...TEXT.alignment, wrapText: true } });
    row.height += (linesIn(this.words(label), this.widths[0]) - 1) * LINE_HEIGHT;
    put(row, 1, symbolCell(symbol && say(symbol, display.language)), TEXT);
    const remark = note && inPlainText(this.words(note));
    if (typeof value !== 'number') {
      const words = this.words(value) + (remark ? ` — ${remark}` : '');
      return this.putRunning(row, 2, words, { font: fontOf(tone) });
    }
    const number = shown(value, quantity, display);
    put(row, 2, Number.isFinite(number) ? number : NO_VALUE, numberStyle(decimalsOf(Float64Array.of(number)), tone));
    put(row, 3, unitSymbol(quantity, display), INDENTED);
    if (remark) this.putRunning(row, 4, remark, { font: fontOf(tone === 'ink' ? 'muted' : tone) });
  }

  addFacts(title: Text, facts: readonly Fact[]): void {
    this.addHeading(title);
    for (const fact of facts) this.addRow((row) => this.fillFact(row, fact));
  }

  addTable({ title, columns }: Table, cells: TableCells): void {
    this.addHeading(title);
    this.addRow((row) => cells.fillHeader(row, this.widths));
    columns.forEach(
      (column, i) =>
        isNumeric(column) && this.book.ranges.add(column, rangeBelow(this.sheet.name, i, this.count, column)),
    );
    for (let index = 0; index < cells.rows; index++) this.addRow((row) => cells.fillRow(row, index));
  }

  /** Two abreast, and never cut by the end of a page. */
  addCharts(charts: readonly Chart[]): void {
    const edges = this.widths.map((_, i) => sum(this.widths.slice(0, i)) * CHARACTER);
    if (charts.length > 0) this.addRow();
    charts.forEach((chart, i) => {
      if (i % 2 === 0) this.addChartRows();
      const left = (i % 2) * CHART_PITCH;
      const column = edges.findLastIndex((edge) => edge <= left);
      this.charts.push({ chart, row: this.count - CHART_ROWS, column, offset: left - edges[column] });
    });
  }

  private addChartRows(): void {
    this.keepTogether(CHART_ROWS * LINE_HEIGHT * POINT);
    for (let i = 0; i < CHART_ROWS; i++) this.addRow((row) => (row.height = LINE_HEIGHT));
  }
}

/** A worksheet to read and print: facts and short tables, and the charts below them. The caller commits it. */
export function fillPageSheet(
  book: Book,
  name: string,
  title: Text,
  blocks: readonly Block[],
  about?: Text,
): { sheet: Worksheet; charts: PlacedChart[] } {
  const tables = new Map(
    blocks.flatMap((block) => (block.type === 'table' ? [[block as Block, new TableCells(block, book.display)]] : [])),
  );
  const widths = widthsFor(blocks, tables.values(), book);
  const setup = { orientation: 'portrait', fitToPage: true, fitToWidth: 1, fitToHeight: 0 } as const;
  const sheet = addSheet(book, name, widths, { showGridLines: false }, setup);
  const page = new Page(book, sheet, widths);
  page.addParagraph(joined([book.title, title], ' — '), fontOf('ink', 15, true));
  if (about) page.addParagraph(about, fontOf('muted'));
  for (const block of blocks) {
    const cells = tables.get(block);
    if (block.type === 'facts') page.addFacts(block.title, block.facts);
    if (block.type === 'table' && cells) page.addTable(block, cells);
  }
  page.addCharts(blocks.filter((block) => block.type === 'chart'));
  return { sheet, charts: page.charts };
}
