import { inEach, text, verbatim, type Text } from '../basics/i18n/text.ts';
import { STOCK_NAMES } from '../basics/i18n/texts/stock-names.ts';
import { own } from '../basics/names.ts';
import type { Wording } from './schema/common.ts';
import type { Project } from './schema/project.ts';

/** The user's words in each language, falling back on the other language and then on a name. */
export function wordingText(wording: Wording | undefined, fallback = ''): Text {
  if (typeof wording !== 'object') return verbatim(wording || fallback);
  return inEach((language) => wording[language] || wording.en || wording.uk || fallback);
}

/** A part's label. Without one it goes by its id, which is translated if it is a stock name such as `link2`. */
export function partLabel(label: Wording | undefined, id: string): Text {
  if (label) return wordingText(label, id);
  const [, stem = '', number] = /^([a-z-]+)(\d*)$/.exec(id) ?? [];
  const translated = own(STOCK_NAMES, stem);
  return text(id, translated ? `${translated} ${number}`.trim() : id);
}

export const projectTitle = (project: Project): Text => wordingText(project.label, project.name);
