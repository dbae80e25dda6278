import { SI } from '../../../shared/basics/units/quantities.ts';
import { againstDriver } from '../../../shared/presentation/content/drivers/against.ts';
import { noteMethod } from '../../../shared/presentation/content/note/method.ts';
import { seriesFor } from '../../../shared/presentation/content/topic.ts';
import { documentTitle } from '../../../shared/project/wording.ts';
import { CHAPTERS } from '../../reports/note/content/chapters.ts';
import { POSITION_SERIES } from '../../reports/note/content/forces.ts';
import type { NoteSetting } from '../../reports/note/content/items.ts';
import { matterOf } from '../../reports/note/content/matter.ts';
import { motionChapter } from '../../reports/note/content/motion.ts';
import type { NoteContent } from '../../reports/note/note.ts';
import { sheetScales } from '../sheets/pages.ts';
import { solvePositions } from '../sheets/positions.ts';
import { sheetDriver } from './against.ts';
import type { Exporter, ExportJob } from './job.ts';

type NoteJob = Pick<ExportJob, 'project' | 'analyse'> & Partial<Pick<ExportJob, 'options' | 'display'>>;

/** The chapters that the project has data for, at the positions and the scales of its sheets. */
export function noteContent(job: NoteJob, against?: string): NoteContent {
  const { project, analyse, options = {}, display = { language: 'en', units: SI } } = job;
  const analysis = analyse(seriesFor(CHAPTERS, project));
  const positions = solvePositions(analysis, [...motionChapter.series, ...POSITION_SERIES]);
  const method = noteMethod(analysis, options.method);
  const scales = method === 'graphoanalytic' ? sheetScales({ project, analyse, options, display }) : undefined;
  const setting: NoteSetting = { method, display, scales };
  const fields = project.sheets?.titleBlock ?? {};
  const chapters = CHAPTERS.map(({ title, units, items }) => ({
    title,
    units,
    items: againstDriver(analysis, items(analysis, positions, setting), against),
  }));
  const { assignment, introduction, conclusions, references } = matterOf(analysis, setting);
  return {
    title: documentTitle(project),
    fields,
    monochrome: options.monochrome ?? project.sheets?.monochrome,
    opening: [assignment, introduction],
    chapters: chapters.filter(({ items }) => items.length > 0),
    closing: [conclusions, references],
  };
}

export const exportNote: Exporter = async (job) => {
  const content = noteContent(job, sheetDriver(job));
  const { writeNote } = await import('../../reports/note/note.ts');
  return writeNote(content, job.display);
};
