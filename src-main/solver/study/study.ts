import { refuse } from '../../../shared/basics/fault.ts';
import { quoted } from '../../../shared/basics/i18n/text.ts';
import { studyFaults } from '../../../shared/basics/i18n/texts/study-faults.ts';
import { own, suggestion } from '../../../shared/basics/names.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { studyWarnings } from '../../../shared/presentation/content/studies/warnings.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import { parameterValues } from '../../../shared/project/model/scope.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { StudyEntry } from '../../../shared/project/schema/studies.ts';
import { studyTitle } from '../../../shared/project/studies.ts';
import type { Findings, StudyResult } from '../../../shared/results/studies.ts';
import { compare } from './compare.ts';
import { readSetting } from './context.ts';
import { countSolved } from './evaluation.ts';
import { fit } from './fit.ts';
import { optimise } from './optimise.ts';
import type { StudyProcess } from './run.ts';
import { sweep } from './sweep.ts';
import { synthesise } from './synthesis/synthesise.ts';
import { tolerance } from './tolerance.ts';

function* findings(project: Project, entry: StudyEntry, id: string): StudyProcess<Findings> {
  const reader = new Reader(parameterValues(project), ['studies', id]);
  switch (entry.type) {
    case 'compare':
      return compare(entry, readSetting(project, entry, reader));
    case 'sweep':
      return yield* sweep(entry, readSetting(project, entry, reader));
    case 'optimise':
      return yield* optimise(entry, readSetting(project, entry, reader));
    case 'fit':
      return yield* fit(entry, readSetting(project, entry, reader));
    case 'tolerance':
      return yield* tolerance(entry, readSetting(project, entry, reader));
    default:
      return synthesise(entry, reader, studyTitle(entry, id));
  }
}

/** Runs one of a project's studies. An invalid study is rejected before its first batch. */
export function* study({ studies, ...project }: Project, id: string): StudyProcess<StudyResult> {
  const entry =
    own(studies, id) ??
    refuse(studyFaults.unknownStudy({ name: quoted(id), hint: suggestion(id, Object.keys(studies ?? {})) }), [
      'studies',
    ]);
  const run = findings(project, entry, id);
  let [designs, stopped] = [0, false];
  let step = run.next();
  while (!step.done) {
    const solved = yield step.value;
    designs += countSolved(step.value.plan, solved.rows);
    stopped ||= solved.stopped;
    step = run.next(solved);
  }
  return {
    ...step.value,
    id,
    title: studyTitle(entry, id),
    designs,
    stopped,
    warnings: studyWarnings(step.value, id, SI),
  };
}
