<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { attempt, refuse } from '../../shared/basics/fault.ts';
import { formatNumber } from '../../shared/basics/i18n/number.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { shapeTexts } from '../../shared/basics/i18n/texts/project.ts';
import { shown, withUnit } from '../../shared/basics/units/display.ts';
import { readTyped, writeExpression } from '../../shared/basics/units/typed.ts';
import type { FormOf } from '../../shared/project/form.ts';
import { parameterUnits } from '../../shared/project/parameter-quantities.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import FieldRow from '../common/fields/FieldRow.vue';
import { useDocument } from '../stores/document.ts';
import { t, useSettings } from '../stores/settings.ts';
import { panelTexts } from '../texts/editor.ts';
import { useForm } from './context.ts';
import type { Field } from './field.ts';
import { quantityAt } from './quantity.ts';

/** A list of numbers of any length, as text with semicolons between them. */
const { field } = defineProps<{ field: Field<FormOf<'list'>> }>();
const [document, settings, { faultAt }] = [useDocument(), useSettings(), useForm()];

const measured = computed(() => quantityAt(document.project, [...field.path, 0]));
const stored = computed(() => (field.value ?? []) as Real[]);
const entry = computed(() => ({
  wanted: measured.value,
  units: settings.units,
  names: parameterUnits(document.project),
}));
const written = computed(() =>
  stored.value.map((real) =>
    typeof real === 'string'
      ? writeExpression(real, entry.value, settings.language)
      : formatNumber(shown(real, measured.value, settings.display), settings.language, 10),
  ),
);
const typed = ref('');
const unreadable = shallowRef<Text>();

function reset(): void {
  typed.value = written.value.join('; ');
  unreadable.value = undefined;
}
watch(() => written.value.join(), reset, { immediate: true });

function read(): Real[] | undefined {
  const items = typed.value
    .split(/[;\t\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
  if (items.length === 0 && field.optional) return undefined;
  if (items.length < field.form.least) refuse(shapeTexts.tooFew({ count: field.form.least }));
  // An item that was not retyped keeps all its digits.
  const kept = new Map(written.value.map((item, i) => [item, stored.value[i]]));
  const { wanted, units, names } = entry.value;
  return items.map((item, i) =>
    item === written.value[i]
      ? stored.value[i]
      : (kept.get(item) ?? readTyped(item, wanted, units, document.scope, names)),
  );
}

function finish(): void {
  const outcome = attempt(read);
  unreadable.value = outcome.ok ? undefined : outcome.faults[0].text;
  if (outcome.ok) field.write(outcome.value);
}
</script>

<template>
  <FieldRow
    v-slot="{ control }"
    class="column"
    :label="withUnit(field.label, measured, settings.display)"
    :error="unreadable ?? faultAt(field.path)"
  >
    <textarea
      v-model="typed"
      v-bind="control"
      class="input numeric"
      rows="2"
      spellcheck="false"
      :placeholder="t(panelTexts.columnHint)"
      @change="finish"
      @keydown.enter.prevent="finish"
    />
  </FieldRow>
</template>

<style scoped>
.field.column {
  grid-template-columns: minmax(0, 1fr);
}
</style>
