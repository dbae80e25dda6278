import { againstDriver } from '../../../shared/presentation/content/drivers/against.ts';
import { seriesFor } from '../../../shared/presentation/content/topic.ts';
import { documentTitle } from '../../../shared/project/wording.ts';
import { CHAPTERS } from '../../reports/note/content/chapters.ts';
import { POSITION_SERIES } from '../../reports/note/content/forces.ts';
import { motionChapter } from '../../reports/note/content/motion.ts';
import type { NoteContent } from '../../reports/note/note.ts';
import { solvePositions } from '../sheets/positions.ts';
import { sheetDriver } from './against.ts';
import type { Exporter, ExportJob } from './job.ts';

/** The chapters that the project has data for, at the positions that its sheets show. */
export function noteContent(
  { project, analyse }: Pick<ExportJob, 'project' | 'analyse'>,
  against?: string,
): NoteContent {
  const analysis = analyse(seriesFor(CHAPTERS, project));
  const positions = solvePositions(analysis, [...motionChapter.series, ...POSITION_SERIES]);
  const fields = project.sheets?.titleBlock ?? {};
  const chapters = CHAPTERS.map(({ title, items }) => ({
    title,
    items: againstDriver(analysis, items(analysis, positions), against),
  }));
  return {
    title: documentTitle(project),
    fields,
    chapters: chapters.filter(({ items }) => items.length > 0),
  };
}

export const exportNote: Exporter = async (job) => {
  const content = noteContent(job, sheetDriver(job));
  const { writeNote } = await import('../../reports/note/note.ts');
  return writeNote(content, job.display);
};
