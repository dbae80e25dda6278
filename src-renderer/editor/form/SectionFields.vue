<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { branchOf, tagsOf, type Form } from '../../../shared/project/form.ts';
import { valueAt } from '../../../shared/project/shape.ts';
import SelectField from '../../common/fields/SelectField.vue';
import { blankOf, converted } from '../../edit/blank.ts';
import { useDocument } from '../../stores/document.ts';
import { useEditor } from '../store.ts';
import FormField from './FormField.vue';
import { choiceLabel, labelOf } from './labels.ts';

/** The fields of one object of the project, in the schema's order. Where it has several types, that choice is first. */
const { path, form, value, only, omit } = defineProps<{
  path: Path;
  form: Form;
  value: unknown;
  quantity?: Quantity;
  only?: readonly string[];
  omit?: readonly string[];
}>();
const [document, editor] = [useDocument(), useEditor()];

const tag = computed(() => (form.kind === 'either' ? form.tag : undefined));
const type = computed(() => tag.value && valueAt(value, [tag.value]));
const types = computed(() =>
  (form.kind === 'either' ? form.branches : []).flatMap((branch) =>
    tagsOf(branch, tag.value ?? '').map((name) => ({ value: name as unknown, label: choiceLabel(name), branch })),
  ),
);
const wanted = (key: string): boolean => !omit?.includes(key) && (only?.includes(key) ?? true);

const fields = computed(() => {
  const taken = branchOf(form, value);
  return Object.entries(taken.kind === 'section' ? taken.fields : {})
    .filter(([key]) => key !== tag.value && wanted(key))
    .map(([key, field]) => ({
      path: [...path, key],
      form: field,
      value: valueAt(value, [key]),
      label: labelOf([...path, key], type.value),
    }));
});

function retype(chosen: unknown): void {
  const branch = types.value.find((one) => one.value === chosen)?.branch;
  if (!branch || !tag.value) return;
  const entry = converted(value ?? blankOf(form, document.project), form, branch, document.project) as object;
  editor.set(path, { ...entry, [tag.value]: chosen });
}
</script>

<template>
  <SelectField
    v-if="tag && wanted(tag)"
    :label="labelOf([...path, tag])"
    :choices="types"
    :model-value="type"
    @update:model-value="retype"
  />
  <FormField v-for="field in fields" :key="`${type} ${field.path.at(-1)}`" v-bind="field" :quantity="quantity" />
</template>
