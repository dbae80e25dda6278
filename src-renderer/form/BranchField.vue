<script setup lang="ts">
import { computed } from 'vue';
import { joined, type Text } from '../../shared/basics/i18n/text.ts';
import { branchOf, type Form, type FormOf } from '../../shared/project/form.ts';
import SelectField from '../common/fields/SelectField.vue';
import { blankOf } from '../edit/blank.ts';
import { useDocument } from '../stores/document.ts';
import { layoutTexts, panelTexts } from '../texts/editor.ts';
import type { Field } from './field.ts';
import FormField from './FormField.vue';
import { choiceLabel } from './labels.ts';

/** A value that can be written in several ways: the choice among them, and the field for the chosen one. */
const { field } = defineProps<{ field: Field<FormOf<'either'>> }>();
const document = useDocument();

const branchLabel = (form: Form): Text =>
  form.kind === 'choice' ? joined(form.options.map(choiceLabel), ' / ') : layoutTexts[form.kind];
const branch = computed(() => (field.value === undefined ? undefined : branchOf(field.form, field.value)));
const ways = computed(() => [
  ...(field.optional ? [{ value: -1, label: panelTexts.unset }] : []),
  ...field.form.branches.map((form, i) => ({ value: i, label: branchLabel(form) })),
]);
</script>

<template>
  <SelectField
    :label="panelTexts.givenAs({ field: field.label })"
    :choices="ways"
    :model-value="branch ? field.form.branches.indexOf(branch) : -1"
    @update:model-value="field.write($event < 0 ? undefined : blankOf(field.form.branches[$event], document.project))"
  />
  <FormField
    v-if="branch && (branch.kind !== 'choice' || branch.options.length > 1)"
    :path="field.path"
    :label="field.label"
    fixed
    required
  />
</template>
