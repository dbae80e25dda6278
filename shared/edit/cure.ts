import type { Project } from '../project/schema/project.ts';
import type { Cure } from '../results/results.ts';
import { setAt } from './values.ts';

/** The project with all of a cure's changes. */
export const applyCure = (project: Project, { changes }: Cure): Project =>
  changes.reduce((edited, { path, value }) => setAt(edited, path, value), project);
