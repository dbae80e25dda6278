import { InternalHyperlink, PageReference, Paragraph, Tab, TextRun } from 'docx';
import type { ContentsEntry } from './chapter.ts';
import { runs } from './prose.ts';

/**
 * Each line refers to the page of its heading's bookmark. LibreOffice brings such references up to date whenever it lays
 * out the pages, which it does not do for those inside a table-of-contents field.
 */
export const contentsOf = (title: string, entries: readonly ContentsEntry[]): Paragraph[] => [
  new Paragraph({ style: 'ContentsTitle', pageBreakBefore: true, text: title }),
  ...entries.map(
    ({ title, level, bookmark }) =>
      new Paragraph({
        style: `Contents${level}`,
        children: [
          new InternalHyperlink({ anchor: bookmark, children: runs(title) }),
          new TextRun({ children: [new Tab()] }),
          new PageReference(bookmark),
        ],
      }),
  ),
];
