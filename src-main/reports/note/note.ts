import { Document, Footer, Packer, PageNumber, Paragraph, TextRun } from 'docx';
import { estimatePageNumbersWith } from 'docx/layout';
import { say, type Filler, type Text } from '../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { TitleBlockEntry } from '../../../shared/project/schema/sheets.ts';
import { noteTexts } from '../../texts/note.ts';
import { legal } from '../xml.ts';
import { ChapterWriter } from './chapter.ts';
import type { NoteChapter } from './content/items.ts';
import { contentsOf } from './contents.ts';
import { numberChapters } from './numbering.ts';
import { PAGE, stylesFor, twips } from './prose.ts';

export interface NoteContent {
  title: Text;
  /** The user's fields for the title page. */
  fields: TitleBlockEntry;
  monochrome?: boolean;
  /** The first of these stands before the contents. */
  opening?: readonly NoteChapter[];
  chapters: readonly NoteChapter[];
  closing?: readonly NoteChapter[];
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
  const { opening = [], chapters, closing = [] } = content;
  const writers = numberChapters([...opening, ...chapters, ...closing]).map(
    (chapter, i) =>
      new ChapterWriter(chapter, i, { language, units: { ...display.units, ...chapter.units } }, content.monochrome),
  );
  for (const writer of writers) await writer.write();
  const before = writers.splice(0, Math.min(1, opening.length));
  const { width, height, ...margins } = PAGE;
  const margin = Object.fromEntries(Object.entries(margins).map(([side, size]) => [side, twips(size)]));
  const pageNumber = new Paragraph({
    alignment: 'center',
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  const children = [
    ...titlePage(content, display),
    ...before.flatMap(({ body }) => body),
    ...contentsOf(
      noteTexts.contents[language],
      writers.flatMap(({ headings }) => headings),
    ),
    ...writers.flatMap(({ body }) => body),
  ];
  const document = new Document({
    title: legal(content.title[language]),
    creator: legal(content.fields.author ?? 'Linkwright'),
    lastModifiedBy: 'Linkwright',
    styles: stylesFor(language),
    // The estimate leaves the equations out, and takes the heights of their rows.
    pageNumbers: estimatePageNumbersWith({ guess: true }),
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
