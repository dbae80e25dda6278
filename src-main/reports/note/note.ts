import { Document, Footer, Packer, PageNumber, Paragraph, TableOfContents, TextRun } from 'docx';
import { say, type Filler, type Text } from '../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { TitleBlockEntry } from '../../../shared/project/schema/sheets.ts';
import { noteTexts } from '../../texts/note.ts';
import { legal } from '../xml.ts';
import { ChapterWriter } from './chapter.ts';
import { numberChapters, type NoteChapter } from './numbering.ts';
import { PAGE, stylesFor, twips } from './prose.ts';

export interface NoteContent {
  title: Text;
  /** The user's fields for the title page. */
  fields: TitleBlockEntry;
  chapters: readonly NoteChapter[];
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
  const writers = numberChapters(content.chapters).map((chapter, i) => new ChapterWriter(chapter, i, display));
  for (const writer of writers) await writer.write();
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
