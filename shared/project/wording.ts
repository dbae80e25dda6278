import { inEach, text, verbatim, type Text } from '../basics/i18n/text.ts';
import { STOCK_NAMES } from '../basics/i18n/texts/stock-names.ts';
import { variantTexts } from '../basics/i18n/texts/variants.ts';
import { own } from '../basics/names.ts';
import type { Wording } from './schema/common.ts';
import type { Project } from './schema/project.ts';
import { matchesVariant } from './variants.ts';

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

/** What the project is called, whichever variant is chosen. */
export const projectName = (project: Project): Text => wordingText(project.label, project.name);

/** A variant's label, or else its name after the word "Variant", unless the name has that word already. */
export const variantTitle = (name: string, label?: Wording): Text =>
  label || /variant|вар[іи]ант/i.test(name) ? wordingText(label, name) : variantTexts.named({ name });

/** The chosen variant's title, which says so if any of its values has been changed since. */
export function chosenVariantTitle(project: Project): Text | undefined {
  const { variant: name = '', variants } = project;
  const variant = own(variants, name);
  if (!variant) return undefined;
  const title = variantTitle(name, variant.label);
  return matchesVariant(project, variant) ? title : variantTexts.modified({ variant: title });
}

function withVariantTitle(title: Text, project: Project): Text {
  const variant = chosenVariantTitle(project);
  return variant ? variantTexts.ofProject({ project: title, variant }) : title;
}

/** The project's name and its chosen variant. */
export const projectTitle = (project: Project): Text => withVariantTitle(projectName(project), project);

/** The same, but the title that the user gave the title block replaces the project's name. */
export function documentTitle(project: Project): Text {
  const given = project.sheets?.titleBlock?.title;
  return given ? withVariantTitle(verbatim(given), project) : projectTitle(project);
}
