import { inEach, verbatim, type Text } from '../basics/i18n/text.ts';
import type { Wording } from './schema/common.ts';
import type { Project } from './schema/project.ts';

/** The user's words in each language, falling back on the other language and then on a name. */
export function wordingText(wording: Wording | undefined, fallback = ''): Text {
  if (typeof wording !== 'object') return verbatim(wording || fallback);
  return inEach((language) => wording[language] || wording.en || wording.uk || fallback);
}

export const projectTitle = (project: Project): Text => wordingText(project.label, project.name);
