import type { Fault } from '../../shared/basics/fault.ts';
import { layoutTexts, sheetTabTexts } from '../../shared/basics/i18n/texts/sheets.ts';
import { PAPER_SIZES } from '../../shared/presentation/sheets/paper.ts';
import { exportProject } from '../common/save.ts';
import { api, host } from '../host/index.ts';
import { useDocument } from '../stores/document.ts';
import { useMessages } from '../stores/messages.ts';
import { useSettings } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';
import { loadSheetFont } from './font.ts';

async function offerPdf(faults: readonly Fault[]): Promise<void> {
  const messages = useMessages();
  messages.dismiss();
  const accepted = await messages.ask({
    title: sheetTabTexts.notPrinted,
    lines: [...faults.map(({ text }) => text), sheetTabTexts.pdfInstead],
    answers: [
      { value: false, label: commonTexts.cancel },
      { value: true, label: sheetTabTexts.save({ format: 'PDF' }), style: 'primary' },
    ],
  });
  if (accepted) await exportProject('pdf');
}

/** Sends the open project's sheets to a printer at their true size, and offers the PDF if that fails. */
export async function printSheets(): Promise<void> {
  const messages = useMessages();
  messages.tell(sheetTabTexts.drawing, 'info');
  const [made] = await Promise.all([
    api.sheets({ text: useDocument().text, display: useSettings().display }),
    loadSheetFont(),
  ]);
  messages.dismiss();
  if (!made.ok) return messages.fail(sheetTabTexts.notPrinted, made.faults);
  const { pages, paper } = made.value;
  if (pages.length === 0) return messages.fail(sheetTabTexts.notPrinted, [{ text: layoutTexts.nothing, path: [] }]);
  const [width, height] = PAPER_SIZES[paper];
  messages.tell(sheetTabTexts.trueScale, 'info');
  const printed = await host.print({ pages: pages.map(({ svg }) => svg), width, height });
  if (!printed.ok) await offerPdf(printed.faults);
}
