import { refuse } from '../../../shared/basics/fault.ts';
import { layoutTexts } from '../../../shared/basics/i18n/texts/sheets.ts';
import { rectangle } from '../../../shared/presentation/drawing/marks.ts';
import { toSvg } from '../../../shared/presentation/drawing/svg.ts';
import { pageBox } from '../../../shared/presentation/sheets/paper.ts';
import { projectTitle } from '../../../shared/project/wording.ts';
import { pageDrawing, type Page } from '../../reports/sheets/layout/layout.ts';
import { PART_OUTLINES } from '../../reports/sheets/layout/parts.ts';
import type { Exporter, ExportJob } from '../export/job.ts';
import { makeSheets } from './pages.ts';

export const pageSvg = (page: Page): string => toSvg(pageDrawing(page), { box: pageBox(page.paper) });

async function pagesOf(job: ExportJob): Promise<Page[]> {
  const { pages } = await makeSheets(job);
  return pages.length > 0 ? pages : refuse(layoutTexts.nothing);
}

export const sheetsSvg: Exporter = async (job) => (await pagesOf(job)).map(pageSvg);

export const sheetsPdf: Exporter = async (job) => {
  const { language } = job.display;
  const { toPdf } = await import('../../reports/sheets/pdf.ts');
  return toPdf(await pagesOf(job), projectTitle(job.project)[language], language);
};

export const sheetsDxf: Exporter = async (job) => {
  const { sideBySide, toDxf } = await import('../../reports/sheets/dxf.ts');
  const { analysis, pages } = await makeSheets(job);
  const sheets = pages.map((page) => [
    rectangle(pageBox(page.paper), { layer: 'paper', weight: 'thin' }),
    ...pageDrawing(page),
  ]);
  const drawings = [...sheets, ...PART_OUTLINES.flatMap((outlines) => outlines(analysis, job.display))];
  return drawings.length > 0 ? toDxf(sideBySide(drawings)) : refuse(layoutTexts.nothing);
};
