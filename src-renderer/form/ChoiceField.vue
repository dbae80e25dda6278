<script setup lang="ts">
import { computed } from 'vue';
import SelectField from '../common/fields/SelectField.vue';
import { useDocument } from '../stores/document.ts';
import { panelTexts } from '../texts/editor.ts';
import { schemaChoices } from './choices.ts';
import { useForm } from './context.ts';
import type { Field } from './field.ts';

/** One of some options, or a reference to a named thing. Choosing the default removes the key from the file. */
const { field } = defineProps<{ field: Field }>();
const [document, { ownFault }] = [useDocument(), useForm()];

const choices = computed(() => {
  const { form, optional, placeholder = panelTexts.unset } = field;
  const options = field.choices ?? schemaChoices(document.project, form, field);
  return optional && form.default === undefined ? [{ value: undefined, label: placeholder }, ...options] : options;
});
</script>

<template>
  <SelectField
    :label="field.label"
    :choices="choices"
    :model-value="field.value ?? field.form.default"
    :error="ownFault(field.path)"
    :bare="field.bare"
    @update:model-value="field.write($event)"
  />
</template>
