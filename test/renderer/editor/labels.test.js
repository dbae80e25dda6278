import { expect, it } from 'vitest';
import { PROJECT_FORM } from '../../../shared/project/form.ts';
import { knownChoice, knownLabel } from '../../../src-renderer/form/labels.ts';

/** Every form of the schema with a path to it. Loads have an editor of their own. */
function* formsIn(form, path = []) {
  if (form.defines === 'load') return;
  yield { form, path };
  for (const [key, field] of Object.entries(form.fields ?? {})) yield* formsIn(field, [...path, key]);
  for (const item of [form.entry, form.item, ...(form.items ?? [])].filter(Boolean)) yield* formsIn(item, [...path, 0]);
  for (const branch of form.branches ?? []) yield* formsIn(branch, path);
}

const FORMS = [...formsIn(PROJECT_FORM)];

it('has a label for every key of the project file (add new ones to texts/fields.ts)', () => {
  const shown = FORMS.filter(({ form, path }) => typeof path.at(-1) === 'string' && !form.defines);
  const bare = shown.filter(({ path }) => !/^(en|uk|format|version|driver)$/.test(path.at(-1)) && !knownLabel(path));
  expect(bare.map(({ path }) => path.join('.'))).toEqual([]);
});

it('has a label for every choice that is a word', () => {
  const choices = FORMS.flatMap(({ form }) => form.options ?? []).filter(
    (choice) => !/^(linkwright|A?\d)$/.test(choice),
  );
  expect(choices.filter((choice) => !knownChoice(choice))).toEqual([]);
});
