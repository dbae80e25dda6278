import { InputError } from '../../../shared/basics/fault.ts';
import type { Section } from '../../../shared/presentation/content/blocks.ts';
import { isLong } from '../../../shared/presentation/content/present.ts';
import { faultSection, studySection } from '../../../shared/presentation/content/studies/section.ts';
import type { ExportJob } from '../export/job.ts';
import { studyResult } from './cache.ts';

type Job = Pick<ExportJob, 'project' | 'options' | 'display'>;

/**
 * A section for each study in a report. A study that cannot run gets a section with the reason, unless it is the only
 * one that was requested.
 */
export async function studySections({ project, options, display }: Job): Promise<Section[]> {
  const { study, studies = true } = options;
  if (study !== undefined) return [studySection(await studyResult(project, study, { partial: true }), display.units)];
  const sections: Section[] = [];
  for (const [id, entry] of Object.entries((studies && project.studies) || {})) {
    try {
      sections.push(studySection(await studyResult(project, id), display.units));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      sections.push(faultSection(id, entry, error.faults));
    }
  }
  return sections;
}

/** The same sections for sheets, without the long tables that would bury their charts. */
export async function studySheets(job: Job): Promise<Section[]> {
  return (await studySections(job)).map(({ title, blocks }) => ({
    id: 'studies',
    title,
    blocks: blocks.filter((block) => block.type !== 'table' || !isLong(block)),
  }));
}
