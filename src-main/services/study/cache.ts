import type { Handler } from '../../../shared/api/method.ts';
import type { Services } from '../../../shared/api/services.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { studyInputs } from '../../../shared/project/studies.ts';
import type { StudyResult } from '../../../shared/results/studies.ts';
import { withProject } from '../project.ts';
import { runStudy, type StudyOptions } from './run.ts';

const MOST_KEPT = 8;
/** The maximum number of designs in all cached results except the latest. */
const MOST_KEPT_DESIGNS = 100_000;

/** Caches the latest results, oldest first, so that exporting a study does not run it again. */
const kept = new Map<string, StudyResult>();

function keep(key: string, result: StudyResult): void {
  kept.delete(key);
  const designs = (): number => [...kept.values()].reduce((sum, older) => sum + older.designs, 0);
  for (const oldest of kept.keys()) if (kept.size >= MOST_KEPT || designs() > MOST_KEPT_DESIGNS) kept.delete(oldest);
  kept.set(key, result);
}

/** A study's result, from an earlier run on the same inputs if there is one. `partial` also accepts a cancelled run. */
export async function studyResult(
  project: Project,
  id: string,
  options: StudyOptions & { partial?: boolean } = {},
): Promise<StudyResult> {
  const key = studyInputs(project, id);
  const earlier = kept.get(key);
  const result = earlier && (options.partial || !earlier.stopped) ? earlier : await runStudy(project, id, options);
  keep(key, result);
  return result;
}

export const studyText: Handler<Services['study']> = ({ text, id }, { signal, report }) =>
  withProject(text, (project) => studyResult(project, id, { signal, onProgress: report }));
