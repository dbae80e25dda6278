import { refuse } from '../../../shared/basics/fault.ts';
import { sheetNames } from '../../../shared/basics/i18n/texts/sheets.ts';
import { timedResultTexts } from '../../../shared/basics/i18n/texts/timed-content.ts';
import type { Section } from '../../../shared/presentation/content/blocks.ts';
import { againstDriver } from '../../../shared/presentation/content/drivers/against.ts';
import type { Positions } from '../../../shared/presentation/content/graphical/positions.ts';
import { readableCharts } from '../../../shared/presentation/content/sheets/readable.ts';
import { seriesFor } from '../../../shared/presentation/content/topic.ts';
import { DEFAULT_PAPER } from '../../../shared/project/schema/defaults.ts';
import {
  DEFAULT_SHEETS,
  SHEET_IDS,
  titleStyleIn,
  type Paper,
  type SheetId,
} from '../../../shared/project/schema/sheets.ts';
import { documentTitle } from '../../../shared/project/wording.ts';
import type { Analysis } from '../../../shared/results/analysis.ts';
import { SHEET_UNITS, SHEETS } from '../../reports/sheets/content/list.ts';
import { withWarnings } from '../../reports/sheets/content/warnings.ts';
import { layOut, type Page, type PageSetup } from '../../reports/sheets/layout/layout.ts';
import type { SheetScales } from '../../reports/sheets/scales.ts';
import { sheetDriver } from '../export/against.ts';
import type { ExportJob } from '../export/job.ts';
import { studySheets } from '../study/sections.ts';
import { solvePositions } from './positions.ts';

export interface SheetSet {
  analysis: Analysis;
  positions?: Positions;
  paper: Paper;
  /** The sheets that the project has data for, chosen or not. */
  available: SheetId[];
  pages: Page[];
}

type SheetJob = Omit<ExportJob, 'text'>;

/** The job's options come before the project's own settings. */
function setupOf({ project, options, display }: SheetJob): PageSetup {
  const { paper = DEFAULT_PAPER, titleBlock, monochrome } = project.sheets ?? {};
  const title = documentTitle(project)[display.language];
  const style = titleBlock?.style ?? titleStyleIn(display.language);
  return {
    paper: options.paper ?? paper,
    titleBlock: { ...titleBlock, title, style },
    monochrome: options.monochrome ?? monochrome,
    display,
  };
}

/** The sheets that the project has data for, but for the studies. */
function contentOf(job: SheetJob): Pick<SheetSet, 'analysis' | 'positions'> & { sections: Section[] } {
  const { project, analyse } = job;
  const against = sheetDriver(job);
  const analysis = analyse(seriesFor(Object.values(SHEETS).flat(), project));
  const positions = solvePositions(analysis, seriesFor(SHEETS.motion, project));
  const { paper, titleBlock } = setupOf(job);
  const isCramped = paper === 'A4' && titleBlock.style === 'gost';
  const sections = SHEET_IDS.map((id) => {
    const blocks = SHEETS[id].flatMap((content) => content.blocks(analysis, positions, isCramped));
    return {
      id,
      title: sheetNames[id],
      units: SHEET_UNITS[id],
      blocks: readableCharts(againstDriver(analysis, blocks, against)),
    } satisfies Section;
  }).filter(({ blocks }) => blocks.length > 0);
  return { analysis, positions, sections };
}

export async function makeSheets(job: SheetJob): Promise<SheetSet> {
  const { project, options } = job;
  const { analysis, positions, sections } = contentOf(job);
  const asked = options.sheet?.length ? options.sheet : (project.sheets?.include ?? DEFAULT_SHEETS);
  const chosen: readonly string[] = options.study === undefined ? asked : ['studies'];
  const isTimed = analysis.linkage?.duration !== undefined;
  if (isTimed && options.sheet?.includes('motion')) refuse(timedResultTexts.noPositions);
  const studies = chosen.includes('studies') ? await studySheets(job) : [];
  const setup = setupOf(job);
  const shown = [
    ...sections.filter(({ id }) => chosen.includes(id)),
    ...studies.map((study) => ({ ...study, blocks: readableCharts(study.blocks) })),
  ];
  const pages = layOut(withWarnings(shown, analysis), setup);
  const available = SHEET_IDS.filter((id) =>
    id === 'studies' ? Object.keys(project.studies ?? {}).length > 0 : sections.some((section) => section.id === id),
  );
  return { analysis, positions, paper: setup.paper, available, pages };
}

/** The scales at which the job's paper, language and units put the figures and charts of every sheet but the overviews. */
export function sheetScales(job: SheetJob): SheetScales {
  const { analysis, sections } = contentOf(job);
  const setup = setupOf(job);
  const pages = layOut(
    withWarnings(sections, analysis).filter(({ id }) => id !== 'graphs' && id !== 'report'),
    setup,
  );
  const scales = new Map(pages.flatMap(({ blocks }) => blocks.flatMap((block) => Object.entries(block.scales ?? {}))));
  return { paper: setup.paper, figure: (id) => scales.get(id)?.[0], chart: (id) => scales.get(id) };
}
