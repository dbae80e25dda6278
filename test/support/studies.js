import { withParameters } from '../../shared/project/parameters.ts';
import { byName } from '../../shared/results/studies.ts';
import { prepareSolver } from '../../src-main/solver/study/evaluation.ts';
import { study } from '../../src-main/solver/study/study.ts';

export const withStudy = (project, entry) => ({ ...project, studies: { it: entry } });

/** Runs a study of a project on this thread. */
export function studied(project, entry) {
  const run = study(withStudy(project, entry), 'it');
  let step = run.next();
  while (!step.done) step = run.next({ rows: prepareSolver(step.value.plan)(step.value.designs), stopped: false });
  return step.value;
}

/** The project with the design that a search found. */
export const optimumOf = (project, { parameters, after }) => withParameters(project, byName(parameters, after.values));

export const between = (min, max) => ({ min, max });
