import type { RequestOf } from '../../../shared/api/method.ts';
import type { SheetPreview } from '../../../shared/api/methods/sheets.ts';
import type { Services } from '../../../shared/api/services.ts';
import { DEFAULT_SHEETS } from '../../../shared/project/schema/sheets.ts';
import { analyseProject } from '../../solver/analyse.ts';
import { withProject } from '../project.ts';
import { pageSvg } from './exporters.ts';
import { makeSheets } from './pages.ts';

export function previewSheets(request: RequestOf<Services['sheets']>): Promise<SheetPreview> {
  const { text, display, studies = true } = request;
  return withProject(text, async (written) => {
    const include = (request.sheet ?? written.sheets?.include ?? DEFAULT_SHEETS).filter(
      (id) => studies || id !== 'studies',
    );
    const project = { ...written, sheets: { ...written.sheets, include } };
    const { available, paper, pages, positions } = await makeSheets({
      project,
      display,
      options: { paper: request.paper },
      analyse: (series) => analyseProject(project, { series, language: display.language }),
    });
    const shown = pages.map((page) => ({ sheet: page.sheet, title: page.title, svg: pageSvg(page) }));
    return { available, paper, pages: shown, forceTravel: positions?.travels[positions.force] };
  });
}

export async function makePicture({ svg }: RequestOf<Services['picture']>): Promise<Uint8Array> {
  const { svgToPng } = await import('../../reports/sheets/png.ts');
  return svgToPng(svg);
}
