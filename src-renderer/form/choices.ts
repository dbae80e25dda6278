import type { Filler } from '../../shared/basics/i18n/text.ts';
import { own } from '../../shared/basics/names.ts';
import type { Form } from '../../shared/project/form.ts';
import type { Wording } from '../../shared/project/schema/common.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { wordingText } from '../../shared/project/wording.ts';
import type { Choice } from '../common/choice.ts';
import { namesOf } from '../edit/mentions.ts';
import type { FieldSpec } from './field.ts';
import { choiceLabel } from './labels.ts';

/** The options that the schema allows, or the names that a reference may take. A broken reference stays in the list. */
export function schemaChoices(
  project: Project,
  form: Form | undefined,
  { labels, only, value }: Pick<FieldSpec, 'labels' | 'only' | 'value'>,
): Choice<string | number>[] {
  const all = form?.kind === 'choice' ? form.options : form?.refers ? namesOf(project, form.refers) : [];
  const options = new Set([...all.filter((option) => only?.(option) ?? true)]);
  if (form?.refers && typeof value === 'string') options.add(value);
  return [...options].map((option) => ({
    value: option,
    label: own(labels, String(option)) ?? (form?.refers ? option : choiceLabel(option)),
  }));
}

/** Choices of a form's own, from their labels. */
export const choicesOf = (labels: Readonly<Record<string, Filler>>): Choice<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

/** The user's labels for named entries, to show in place of their names. */
export const labelsOf = (entries: Record<string, { label?: Wording }> = {}): Record<string, Filler> =>
  Object.fromEntries(Object.entries(entries).map(([name, { label }]) => [name, wordingText(label, name)]));
