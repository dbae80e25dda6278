import { InputError } from '../../shared/basics/fault.ts';
import { parseProject } from '../../shared/project/parse.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { locateFaults } from '../../shared/project/syntax.ts';

/** Does work on the project that a text holds, and gives each fault of that work its line and column. */
export async function withProject<T>(text: string, work: (project: Project) => T | Promise<T>): Promise<T> {
  try {
    return await work(parseProject(text));
  } catch (error) {
    throw error instanceof InputError ? new InputError(locateFaults(error.faults, text)) : error;
  }
}
