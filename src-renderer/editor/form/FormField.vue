<script setup lang="ts">
import { computed } from 'vue';
import { joined, type Text } from '../../../shared/basics/i18n/text.ts';
import { branchOf, type Form } from '../../../shared/project/form.ts';
import { valueAt } from '../../../shared/project/shape.ts';
import SelectField from '../../common/fields/SelectField.vue';
import { blankOf } from '../../edit/blank.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';
import { layoutTexts, panelTexts } from '../../texts/editor.ts';
import { useEditor } from '../store.ts';
import { samePath } from '../subject.ts';
import ColumnField from './ColumnField.vue';
import EntriesField from './EntriesField.vue';
import { isWording, type FieldProps } from './field.ts';
import FieldGroup from './FieldGroup.vue';
import { choiceLabel } from './labels.ts';
import NumberField from './NumberField.vue';
import PairField from './PairField.vue';
import ScalarField from './ScalarField.vue';
import SectionFields from './SectionFields.vue';
import WordingField from './WordingField.vue';

/** The controls for any value of the project, chosen by its form. */
const props = defineProps<FieldProps>();
const [document, analysis, editor] = [useDocument(), useAnalysis(), useEditor()];

const absent = computed(() => props.value === undefined);
const ownFault = computed(() => analysis.faults.find(({ path }) => samePath(path, props.path))?.text);
const start = (form: Form): boolean => editor.set(props.path, blankOf(form, document.project));
const clear = (): boolean => editor.set(props.path, undefined);

const branchLabel = (branch: Form): Text =>
  branch.kind === 'choice' ? joined(branch.options.map(choiceLabel), ' / ') : layoutTexts[branch.kind];
const branches = computed(() => (props.form.kind === 'either' ? props.form.branches : []));
const branch = computed(() => branchOf(props.form, props.value));
const ways = computed(() => [
  ...(props.form.optional ? [{ value: -1, label: panelTexts.unset }] : []),
  ...branches.value.map((one, i) => ({ value: i, label: branchLabel(one) })),
]);
</script>

<template>
  <NumberField
    v-if="form.kind === 'real'"
    :path="path"
    :value="value"
    :label="label"
    :quantity="form.quantity ?? quantity"
    :optional="form.optional"
    :placeholder="samePath(path, ['linkage', 'cycle']) ? 360 : undefined"
  />
  <WordingField v-else-if="isWording(form)" v-bind="props" />
  <PairField v-else-if="form.kind === 'tuple' && form.items[0].kind === 'real'" v-bind="props" :form="form" />
  <ColumnField v-else-if="form.kind === 'list' && form.item.kind === 'real'" v-bind="props" :form="form" />
  <EntriesField v-else-if="form.kind === 'list' || form.kind === 'named'" v-bind="props" :form="form" />
  <template v-else-if="form.kind === 'either' && !form.tag">
    <SelectField
      :label="panelTexts.givenAs({ field: label })"
      :choices="ways"
      :model-value="absent ? -1 : branches.indexOf(branch)"
      @update:model-value="$event < 0 ? clear() : start(branches[$event])"
    />
    <FormField
      v-if="!absent && (branch.kind !== 'choice' || branch.options.length > 1)"
      v-bind="props"
      :form="branch"
    />
  </template>
  <template v-else-if="form.kind === 'tuple' && !absent && !form.optional">
    <FormField
      v-for="(item, i) in form.items"
      :key="i"
      :path="[...path, i]"
      :form="item"
      :value="valueAt(value, [i])"
      :label="joined([label, i + 1], ' ')"
    />
  </template>
  <FieldGroup
    v-else-if="form.kind === 'section' || form.kind === 'either' || form.kind === 'tuple'"
    :label="label"
    :error="ownFault"
    :add="absent ? () => start(form) : undefined"
    :remove="form.optional && !absent ? clear : undefined"
  >
    <template v-if="!absent">
      <FormField v-if="form.kind === 'tuple'" v-bind="props" :form="{ ...form, optional: false }" />
      <SectionFields v-else :path="path" :form="form" :value="value" :quantity="quantity" />
    </template>
  </FieldGroup>
  <ScalarField v-else v-bind="props" />
</template>
