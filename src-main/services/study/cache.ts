import type { Handler } from '../../../shared/api/method.ts';
import type { Services } from '../../../shared/api/services.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { studyInputs } from '../../../shared/project/studies.ts';
import type { StudyResult } from '../../../shared/results/studies.ts';
import { withProject } from '../project.ts';
import { runStudy, type StudyOptions } from './run.ts';

const MAX_CACHED_RESULTS = 8;
/** The maximum number of designs in all cached results except the latest. */
const MAX_CACHED_DESIGNS = 100_000;

/** Caches the latest results, oldest first, so that exporting a study does not run it again. */
const cache = new Map<string, StudyResult>();

function addToCache(key: string, result: StudyResult): void {
  cache.delete(key);
  const designs = (): number => [...cache.values()].reduce((sum, older) => sum + older.designs, 0);
  for (const oldest of cache.keys())
    if (cache.size >= MAX_CACHED_RESULTS || designs() > MAX_CACHED_DESIGNS) cache.delete(oldest);
  cache.set(key, result);
}

/** A study's result, from an earlier run on the same inputs if there is one. `partial` also accepts a cancelled run. */
export async function studyResult(
  project: Project,
  id: string,
  options: StudyOptions & { partial?: boolean } = {},
): Promise<StudyResult> {
  const key = studyInputs(project, id);
  const earlier = cache.get(key);
  const result = earlier && (options.partial || !earlier.stopped) ? earlier : await runStudy(project, id, options);
  addToCache(key, result);
  return result;
}

export const studyText: Handler<Services['study']> = ({ text, id }, { signal, report }) =>
  withProject(text, (project) => studyResult(project, id, { signal, onProgress: report }));
