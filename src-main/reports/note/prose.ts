import { TextRun, type IStylesOptions } from 'docx';
import type { Language } from '../../../shared/basics/i18n/text.ts';
import { scriptsOf } from '../../../shared/presentation/content/present.ts';

/** A4, and the width between its margins, mm. */
export const PAGE = { width: 210, height: 297, left: 30, right: 10, top: 20, bottom: 20 };
export const TEXT_WIDTH = PAGE.width - PAGE.left - PAGE.right;

/** Twentieths of a point. */
export const twips = (millimetres: number): number => Math.round((millimetres * 1440) / 25.4);

/** Text whose `_{…}` and `^{…}` become subscripts and superscripts. */
export const runs = (marked: string): TextRun[] =>
  scriptsOf(marked).map(
    ({ text, script }) =>
      new TextRun({
        text,
        subScript: script === 'subscript' || undefined,
        superScript: script === 'superscript' || undefined,
      }),
  );

const FONT = 'Times New Roman';

/** Sizes are in half points, and spacing in twentieths of one. */
export function stylesFor(language: Language): IStylesOptions {
  const heading = (size: number) => ({ font: FONT, size, bold: true, color: '000000' });
  const style = (id: string, paragraph: object, run = {}) => ({
    id,
    name: id,
    basedOn: 'Normal',
    quickFormat: true,
    paragraph,
    run,
  });
  return {
    default: {
      document: { run: { font: FONT, size: 24, language: { value: language === 'uk' ? 'uk-UA' : 'en-GB' } } },
      title: { run: heading(40), paragraph: { alignment: 'center', spacing: { before: 240, after: 240 } } },
      heading1: { run: heading(30), paragraph: { keepNext: true, outlineLevel: 0, spacing: { after: 200 } } },
      heading2: {
        run: heading(26),
        paragraph: { keepNext: true, outlineLevel: 1, spacing: { before: 300, after: 100 } },
      },
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      style('Prose', {
        alignment: 'both',
        indent: { firstLine: twips(10) },
        spacing: { before: 120, after: 60, line: 276 },
      }),
      style('ContentsTitle', { alignment: 'center', spacing: { after: 200 } }, heading(30)),
      ...[1, 2].map((level) =>
        style(`Contents${level}`, {
          indent: { left: twips(6 * (level - 1)) },
          spacing: { before: level === 1 ? 80 : 20 },
          tabStops: [{ type: 'right', position: twips(TEXT_WIDTH), leader: 'dot' }],
        }),
      ),
      style('Equation', { alignment: 'center', spacing: { before: 20, after: 20 } }),
      style('Picture', { alignment: 'center', keepNext: true, spacing: { before: 200 } }),
      style('Caption', { keepLines: true, spacing: { before: 200, after: 80 } }, { size: 22 }),
      style('Cell', { spacing: { before: 20, after: 20 } }, { size: 20 }),
    ],
  };
}
