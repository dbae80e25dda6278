<script setup lang="ts">
import { computed } from 'vue';
import { evaluate } from '../../../shared/basics/expression/evaluate.ts';
import type { Choice } from '../../common/choice.ts';
import QuantityField from '../../common/fields/QuantityField.vue';
import SelectField from '../../common/fields/SelectField.vue';
import TextField from '../../common/fields/TextField.vue';
import { namesOf } from '../../edit/mentions.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';
import { panelTexts } from '../../texts/editor.ts';
import { useEditor } from '../store.ts';
import type { FieldProps } from './field.ts';
import { choiceLabel } from './labels.ts';

/** A value that is no expression and holds no others: a choice, a reference, words or a count. */
const { path, form, value } = defineProps<FieldProps>();
const [document, analysis, editor] = [useDocument(), useAnalysis(), useEditor()];

function options(): Choice<unknown>[] | undefined {
  if (form.kind === 'choice') return form.options.map((option) => ({ value: option, label: choiceLabel(option) }));
  if (form.kind === 'flag')
    return [true, false].map((flag) => ({ value: flag, label: panelTexts[flag ? 'yes' : 'no'] }));
  if (!form.refers) return undefined;
  const names = new Set([...namesOf(document.project, form.refers), ...(typeof value === 'string' ? [value] : [])]);
  return [...names].map((name) => ({ value: name, label: name }));
}

const choices = computed(() => {
  const known = options();
  return known && form.optional ? [{ value: undefined, label: panelTexts.unset }, ...known] : known;
});
const count = computed(() => (typeof value === 'number' ? value : undefined));
const error = computed(() => analysis.faultAt(path));
</script>

<template>
  <SelectField
    v-if="choices"
    :label="label"
    :choices="choices"
    :model-value="value"
    :error="error"
    @update:model-value="editor.set(path, $event)"
  />
  <QuantityField
    v-else-if="form.kind === 'number'"
    :label="label"
    :quantity="form.quantity ?? 'number'"
    :optional="form.optional"
    :model-value="count"
    :error="error"
    @update:model-value="(next, gesture) => editor.set(path, next && evaluate(next, document.scope), gesture)"
  />
  <TextField
    v-else
    :class="{ long: form.holds }"
    :label="label"
    :model-value="String(value ?? '')"
    :error="error"
    @update:model-value="editor.set(path, $event === '' && form.optional ? undefined : $event)"
  />
</template>

<style scoped>
.field.long {
  grid-template-columns: minmax(0, 1fr);
}
</style>
