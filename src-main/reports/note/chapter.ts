import {
  Bookmark,
  Math as WordEquation,
  Paragraph,
  Table as WordTable,
  TableBorders,
  TableCell,
  TableRow,
  type FileChild,
  type TextRun,
} from 'docx';
import { joined, say, type Filler, type Text } from '../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { Chart, Facts, Figure, Table } from '../../../shared/presentation/content/blocks.ts';
import { noteTexts } from '../../texts/note.ts';
import type { Equation } from './content/formula.ts';
import type { CalculationStep } from './content/items.ts';
import { equationLines } from './equation.ts';
import type { NumberedChapter } from './numbering.ts';
import { pictureOf } from './pictures.ts';
import { runs, TEXT_WIDTH, twips } from './prose.ts';
import { acrossPages, factColumns, tableColumns, tableTitle, wordTable } from './tables.ts';

export interface ContentsEntry {
  /** It may hold subscripts. */
  title: string;
  level: 1 | 2;
  bookmark: string;
}

/** Of an equation and of its number, mm. */
const EQUATION_COLUMNS = [TEXT_WIDTH - 16, 16].map(twips);

/**
 * The room for a line of an equation, mm. It is a little more than a word processor needs, so that the pages break alike
 * in each, and where the contents say.
 */
const [LINE_GAP, STOREY] = [2.6, 6];

/** Writes one chapter. `index` is its place in the note, which keeps its bookmarks apart from the others'. */
export class ChapterWriter {
  readonly body: FileChild[] = [];
  readonly headings: ContentsEntry[] = [];

  constructor(
    private readonly chapter: NumberedChapter,
    private readonly index: number,
    private readonly display: Display,
    private readonly monochrome?: boolean,
  ) {}

  private runsOf(words: Filler): TextRun[] {
    return runs(say(words, this.display.language));
  }

  private addHeading(number: Filler | undefined, words: Text, level: 1 | 2): void {
    const title = joined(number === undefined ? [words] : [number, words], '\u2002')[this.display.language];
    const bookmark = `_Toc${1000 * (this.index + 1) + this.headings.length}`;
    this.headings.push({ title, level, bookmark });
    this.body.push(
      new Paragraph({
        heading: `Heading${level}`,
        pageBreakBefore: level === 1,
        alignment: number === undefined ? 'center' : undefined,
        children: [new Bookmark({ id: bookmark, children: runs(title) })],
      }),
    );
  }

  /** The number stands in a cell of its own: beside it in one paragraph, Word would shrink the equation's fractions. */
  private equationRow(equation: Equation): TableRow {
    const number = this.chapter.numbers.get(equation);
    const pieces = equationLines(equation, this.display);
    const height = pieces.reduce((sum, { storeys = 1 }) => sum + LINE_GAP + STOREY * storeys, 0);
    const lines = pieces.map(
      ({ parts }) => new Paragraph({ style: 'Equation', children: [new WordEquation({ children: parts })] }),
    );
    const label = new Paragraph({ style: 'Equation', alignment: 'right', text: number && `(${number})` });
    return new TableRow({
      cantSplit: true,
      height: { value: twips(height), rule: 'atLeast' },
      children: [lines, [label]].map(
        (children, i) =>
          new TableCell({ children, width: { size: EQUATION_COLUMNS[i], type: 'dxa' }, verticalAlign: 'center' }),
      ),
    });
  }

  private addStep({ text, equations }: CalculationStep): void {
    const lines = text[this.display.language].split(/[\r\n]+/).filter((line) => line.trim() !== '');
    const keepNext = equations.length > 0;
    this.body.push(...lines.map((line) => new Paragraph({ style: 'Prose', keepNext, children: runs(line) })));
    if (equations.length === 0) return;
    this.body.push(
      new WordTable({
        rows: equations.map((equation) => this.equationRow(equation)),
        columnWidths: EQUATION_COLUMNS,
        width: { size: EQUATION_COLUMNS[0] + EQUATION_COLUMNS[1], type: 'dxa' },
        layout: 'fixed',
        borders: TableBorders.NONE,
        margins: { left: 0, right: 0 },
      }),
    );
  }

  private addTable(block: Table | Facts, number: string): void {
    const columns = block.type === 'table' ? tableColumns(block, this.display) : factColumns(block, this.display);
    const title = block.type === 'table' ? tableTitle(block, this.display) : block.title;
    acrossPages(columns).forEach((part, i) => {
      const caption = i === 0 ? noteTexts.table({ number, title }) : noteTexts.continued({ number });
      this.body.push(
        new Paragraph({ style: 'Caption', keepNext: true, children: this.runsOf(caption) }),
        wordTable(part),
      );
    });
  }

  private async addPicture(block: Figure | Chart, number: string): Promise<void> {
    const { images, reduction } = await pictureOf(block, this.display, this.monochrome);
    const title = reduction === 1 ? block.title : noteTexts.reduced({ title: block.title, reduction });
    this.body.push(
      ...images.map(
        (image, i) => new Paragraph({ style: 'Picture', keepNext: i === images.length - 1, children: [image] }),
      ),
      new Paragraph({
        style: 'Caption',
        alignment: 'center',
        spacing: { before: 40, after: 160 },
        children: this.runsOf(noteTexts.figure({ number, title })),
      }),
    );
  }

  async write(): Promise<void> {
    const { chapter } = this;
    this.addHeading(chapter.number, chapter.title, 1);
    for (const item of chapter.items) {
      const number = chapter.numbers.get(item) ?? '';
      if (item.type === 'heading') this.addHeading(number, item.title, 2);
      else if (item.type === 'step') this.addStep(item);
      else if (item.type === 'table' || item.type === 'facts') this.addTable(item, number);
      else await this.addPicture(item, number);
    }
  }
}
