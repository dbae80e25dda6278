<script setup lang="ts">
import { computed } from 'vue';
import { joined } from '../../shared/basics/i18n/text.ts';
import CheckField from '../common/fields/CheckField.vue';
import TextField from '../common/fields/TextField.vue';
import { blankOf } from '../edit/blank.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import BranchField from './BranchField.vue';
import ChoiceField from './ChoiceField.vue';
import ColumnField from './ColumnField.vue';
import { useForm } from './context.ts';
import EntriesField from './EntriesField.vue';
import { isWording, resolveField, type FieldSpec } from './field.ts';
import FieldGroup from './FieldGroup.vue';
import NumberField from './NumberField.vue';
import PairField from './PairField.vue';
import SectionFields from './SectionFields.vue';
import WordingField from './WordingField.vue';

/** The control for the value at any path of the project, as the schema describes it. */
const spec = defineProps<FieldSpec>();
const [document, { set, faultAt, ownFault }] = [useDocument(), useForm()];

const field = computed(() => resolveField(document.project, spec, store));
const form = computed(() => field.value?.form);
const absent = computed(() => field.value?.value === undefined);

/** A choice or a flag that has its default value is left out of the file. A typed number is always kept. */
function store(value: unknown, gesture?: string): boolean {
  const { kind, optional, default: usual = kind === 'flag' ? false : undefined } = form.value ?? {};
  const omitted = optional && (kind === 'choice' || kind === 'flag') && value === usual;
  return set(spec.path, omitted ? undefined : value, gesture);
}
</script>

<template>
  <template v-if="!field || !form" />
  <ChoiceField v-else-if="choices || form.kind === 'choice' || (form.kind === 'text' && form.refers)" :field="field" />
  <NumberField v-else-if="form.kind === 'real' || form.kind === 'number'" :field="field"><slot /></NumberField>
  <CheckField
    v-else-if="form.kind === 'flag'"
    :label="field.label"
    :model-value="!!(field.value ?? form.default)"
    :error="faultAt(path)"
    :disabled="disabled"
    @update:model-value="field.write"
  />
  <TextField
    v-else-if="form.kind === 'text'"
    :class="{ long: form.holds }"
    :label="field.label"
    :model-value="String(field.value ?? '')"
    :placeholder="placeholder === undefined ? undefined : t(placeholder)"
    :error="faultAt(path)"
    @update:model-value="field.write($event === '' && field.optional ? undefined : $event)"
  />
  <WordingField v-else-if="isWording(form)" :field="field" />
  <PairField v-else-if="form.kind === 'tuple' && form.items[0].kind === 'real'" :field="{ ...field, form }" />
  <ColumnField v-else-if="form.kind === 'list' && form.item.kind === 'real'" :field="{ ...field, form }" />
  <EntriesField v-else-if="form.kind === 'list' || form.kind === 'named'" :field="{ ...field, form }" />
  <BranchField v-else-if="form.kind === 'either' && !form.tag" :field="{ ...field, form }" />
  <template v-else-if="form.kind === 'tuple' && !absent && !field.optional">
    <FormField
      v-for="i in form.items.length"
      :key="i"
      :path="[...path, i - 1]"
      :label="joined([field.label, i], ' ')"
    />
  </template>
  <FieldGroup
    v-else
    :label="field.label"
    :error="ownFault(path)"
    :add="absent ? () => form && store(blankOf(form, document.project)) : undefined"
    :remove="field.optional && !absent ? () => store(undefined) : undefined"
  >
    <template v-if="!absent">
      <FormField v-if="form.kind === 'tuple'" :path="path" :label="field.label" required />
      <SectionFields v-else :path="path" />
    </template>
  </FieldGroup>
</template>

<style scoped>
.field.long {
  grid-template-columns: minmax(0, 1fr);
}
</style>
