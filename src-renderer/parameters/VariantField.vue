<script setup lang="ts">
import { computed } from 'vue';
import { variantTexts } from '../../shared/basics/i18n/texts/variants.ts';
import { own } from '../../shared/basics/names.ts';
import { matchesVariant, withVariant } from '../../shared/project/variants.ts';
import { chosenVariantTitle, variantTitle } from '../../shared/project/wording.ts';
import type { Choice } from '../common/choice.ts';
import SelectField from '../common/fields/SelectField.vue';
import { useDocument } from '../stores/document.ts';
import { panelTexts } from '../texts/editor.ts';

const document = useDocument();

/** A modified variant has its own line in the list, so that choosing the variant again restores its values. */
const chosen = computed(() => {
  const { variant: name, variants } = document.project;
  const variant = name === undefined ? undefined : own(variants, name);
  return variant && matchesVariant(document.project, variant) ? name : undefined;
});

const choices = computed<Choice<string | undefined>[]>(() => {
  const { project } = document;
  const listed = Object.entries(project.variants ?? {}).map(([value, { label }]) => ({
    value,
    label: variantTitle(value, label),
  }));
  if (chosen.value !== undefined) return listed;
  return [{ value: undefined, label: chosenVariantTitle(project) ?? panelTexts.unset }, ...listed];
});

function choose(name: string | undefined): void {
  if (name !== undefined) document.edit((project) => withVariant(project, name));
}
</script>

<template>
  <SelectField
    class="variant"
    :label="variantTexts.variant"
    :choices="choices"
    :model-value="chosen"
    @update:model-value="choose"
  />
</template>

<style scoped>
.field.variant {
  grid-template-columns: auto minmax(0, 1fr);
}
</style>
