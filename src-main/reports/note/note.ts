import {
  Document,
  Footer,
  Math as WordEquation,
  Packer,
  PageNumber,
  Paragraph,
  TableOfContents,
  TextRun,
  type FileChild,
} from 'docx';
import { joined, say, type Filler, type Text } from '../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { Chart, Facts, Figure, Table } from '../../../shared/presentation/content/blocks.ts';
import { plainSymbol } from '../../../shared/presentation/content/present.ts';
import type { TitleBlockEntry } from '../../../shared/project/schema/sheets.ts';
import { noteTexts } from '../../texts/note.ts';
import { legal } from '../xml.ts';
import type { NoteItem, CalculationStep } from './content/items.ts';
import { equationLines } from './equation.ts';
import { pictureOf } from './pictures.ts';
import { PAGE, runs, stylesFor, twips } from './prose.ts';
import { acrossPages, factColumns, tableColumns, tableTitle, wordTable } from './tables.ts';

export interface NoteContent {
  title: Text;
  /** The user's fields for the title page. */
  fields: TitleBlockEntry;
  chapters: readonly { title: Text; items: readonly NoteItem[] }[];
}

/** Writes one chapter, numbering its headings, tables and figures as `2.1`, `2.2` and so on. */
class ChapterWriter {
  readonly body: FileChild[] = [];
  readonly headings: { title: string; level: number }[] = [];
  private readonly counts = { heading: 0, table: 0, figure: 0 };

  constructor(
    private readonly number: number,
    private readonly display: Display,
  ) {}

  private next(kind: keyof ChapterWriter['counts']): string {
    return `${this.number}.${++this.counts[kind]}`;
  }

  private runsOf(words: Filler): TextRun[] {
    return runs(say(words, this.display.language));
  }

  addHeading(title: Text, level: 1 | 2): void {
    const numbered = joined([level === 1 ? this.number : this.next('heading'), title], '\u2002');
    this.headings.push({ title: plainSymbol(numbered[this.display.language]), level });
    this.body.push(
      new Paragraph({ heading: `Heading${level}`, pageBreakBefore: level === 1, children: this.runsOf(numbered) }),
    );
  }

  private addStep({ text, equations }: CalculationStep): void {
    const lines = equations.flatMap((equation) => equationLines(equation, this.display));
    this.body.push(
      new Paragraph({ style: 'Prose', keepNext: lines.length > 0, children: this.runsOf(text) }),
      ...lines.map(
        ({ parts }) => new Paragraph({ style: 'Equation', children: [new WordEquation({ children: parts })] }),
      ),
    );
  }

  private addTable(block: Table | Facts): void {
    const columns = block.type === 'table' ? tableColumns(block, this.display) : factColumns(block, this.display);
    if (columns.length === 0) return;
    const [number, title] = [
      this.next('table'),
      block.type === 'table' ? tableTitle(block, this.display) : block.title,
    ];
    acrossPages(columns).forEach((part, i) => {
      const caption = i === 0 ? noteTexts.table({ number, title }) : noteTexts.continued({ number });
      this.body.push(
        new Paragraph({ style: 'Caption', keepNext: true, children: this.runsOf(caption) }),
        wordTable(part),
      );
    });
  }

  private async addPicture(block: Figure | Chart): Promise<void> {
    const caption = noteTexts.figure({ number: this.next('figure'), title: block.title });
    this.body.push(
      new Paragraph({ style: 'Picture', children: [await pictureOf(block, this.display)] }),
      new Paragraph({
        style: 'Caption',
        alignment: 'center',
        spacing: { before: 40, after: 160 },
        children: this.runsOf(caption),
      }),
    );
  }

  async add(item: NoteItem): Promise<void> {
    if (item.type === 'heading') this.addHeading(item.title, 2);
    else if (item.type === 'step') this.addStep(item);
    else if (item.type === 'table' || item.type === 'facts') this.addTable(item);
    else await this.addPicture(item);
  }
}

function titlePage({ title, fields }: NoteContent, { language }: Display): Paragraph[] {
  const line = (words: Filler | undefined, alignment: 'center' | 'right', gap: number): Paragraph =>
    new Paragraph({
      alignment,
      spacing: { before: twips(gap) },
      children: [new TextRun({ text: legal(say(words ?? '', language)), size: 28 })],
    });
  const { organisation, number, author, checker, date } = fields;
  return [
    line(organisation, 'center', 0),
    line(noteTexts.title, 'center', 70),
    new Paragraph({ heading: 'Title', text: legal(title[language]) }),
    line(number, 'center', 0),
    line(author && noteTexts.author({ name: author }), 'right', 45),
    line(checker && noteTexts.checker({ name: checker }), 'right', 3),
    line(date, 'center', 40),
  ];
}

/** The calculation note as a DOCX file. Its equations are Office Math, which Word and LibreOffice can edit. */
export async function writeNote(content: NoteContent, display: Display): Promise<Uint8Array> {
  const { language } = display;
  const writers: ChapterWriter[] = [];
  for (const { title, items } of content.chapters) {
    const writer = new ChapterWriter(writers.length + 1, display);
    writer.addHeading(title, 1);
    for (const item of items) await writer.add(item);
    writers.push(writer);
  }
  const contents = noteTexts.contents[language];
  const cachedEntries = writers.flatMap(({ headings }) => headings);
  const { width, height, ...margins } = PAGE;
  const margin = Object.fromEntries(Object.entries(margins).map(([side, size]) => [side, twips(size)]));
  const pageNumber = new Paragraph({
    alignment: 'center',
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  const children = [
    ...titlePage(content, display),
    new Paragraph({
      pageBreakBefore: true,
      spacing: { after: 200 },
      children: [new TextRun({ text: contents, bold: true, size: 30 })],
    }),
    new TableOfContents(contents, { headingStyleRange: '1-2', cachedEntries, beginDirty: false, tabLeader: 'none' }),
    ...writers.flatMap(({ body }) => body),
  ];
  const document = new Document({
    title: legal(content.title[language]),
    creator: legal(content.fields.author ?? 'Linkwright'),
    lastModifiedBy: 'Linkwright',
    styles: stylesFor(language),
    sections: [
      {
        properties: { titlePage: true, page: { size: { width: twips(width), height: twips(height) }, margin } },
        footers: { default: new Footer({ children: [pageNumber] }) },
        children,
      },
    ],
  });
  return new Uint8Array(await Packer.toBuffer(document));
}
