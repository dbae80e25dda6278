import { InputError, refuse } from '../basics/fault.ts';
import { checkProjectText } from '../basics/file-types.ts';
import { shapeTexts } from '../basics/i18n/texts/project.ts';
import { FORMAT_VERSION, projectSchema, type Project } from './schema/project.ts';
import { isObject, shapeFaults } from './shape.ts';
import { locateFaults, readJson } from './syntax.ts';

/**
 * Reads a project file's text and checks its keys and types, or throws an `InputError`. Expressions and references are
 * checked when the project is evaluated, so a file with an invalid value can still be opened and fixed.
 */
export function parseProject(source: string): Project {
  checkProjectText(source);
  const data = readJson(source);
  if (!isObject(data) || (data.format !== 'linkwright' && !('version' in data))) refuse(shapeTexts.notAProject);
  if (data.format === 'linkwright' && typeof data.version === 'number' && data.version > FORMAT_VERSION) {
    refuse(shapeTexts.newerVersion({ version: data.version, known: FORMAT_VERSION }), ['version']);
  }
  const faults = shapeFaults(projectSchema, data);
  if (faults.length > 0) throw new InputError(locateFaults(faults, source));
  return data as Project;
}
