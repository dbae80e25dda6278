import { InputError } from '../../shared/basics/fault.ts';
import { parseProject } from '../../shared/project/parse.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { locateFaults } from '../../shared/project/syntax.ts';

/** Parses a project's text, runs work on the project, and adds the line and column to each fault of that work. */
export async function withProject<T>(text: string, work: (project: Project) => T | Promise<T>): Promise<T> {
  try {
    return await work(parseProject(text));
  } catch (error) {
    throw error instanceof InputError ? new InputError(locateFaults(error.faults, text)) : error;
  }
}
