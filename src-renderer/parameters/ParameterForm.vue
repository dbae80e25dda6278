<script setup lang="ts">
import { computed } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { valueTexts } from '../../shared/basics/i18n/texts/project.ts';
import { formatQuantity } from '../../shared/basics/units/display.ts';
import type { Quantity } from '../../shared/basics/units/quantities.ts';
import { guardingAssembly } from '../../shared/edit/draft.ts';
import { parameterQuantities } from '../../shared/project/parameter-quantities.ts';
import { described, withParameters } from '../../shared/project/parameters.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { DescribedParameter } from '../../shared/project/schema/parameters.ts';
import { wordingText } from '../../shared/project/wording.ts';
import QuantityField from '../common/fields/QuantityField.vue';
import PanelSection from '../common/PanelSection.vue';
import { useEditor } from '../editor/store.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t, useSettings } from '../stores/settings.ts';
import { windowTexts } from '../texts/window.ts';
import VariantField from './VariantField.vue';

const [document, analysis, settings, editor] = [useDocument(), useAnalysis(), useSettings(), useEditor()];

const quantities = computed(() => parameterQuantities(document.project));

/** A broken bound is told in the units that the field is in. */
function faultOf(name: string, { min, max }: DescribedParameter, quantity: Quantity): Filler | undefined {
  const fault = analysis.faultAt(['parameters', name]);
  const value = document.scope.get(name) ?? NaN;
  const written = (stored: number): string => formatQuantity(stored, quantity, settings.display);
  if (fault && typeof min === 'number' && value < min)
    return valueTexts.atLeast({ limit: written(min), value: written(value) });
  if (fault && typeof max === 'number' && value > max)
    return valueTexts.atMost({ limit: written(max), value: written(value) });
  return fault;
}

const fields = computed(() =>
  Object.entries(document.project.parameters ?? {}).map(([name, entry]) => {
    const { value, unit, label } = described(entry);
    const quantity = quantities.value.get(name);
    return {
      name,
      value,
      label: t(wordingText(label, name)),
      tag: label ? name : undefined,
      quantity: quantity ?? 'number',
      unit: quantity ? undefined : unit,
      error: faultOf(name, described(entry), quantity ?? 'number'),
    };
  }),
);

function change(name: string, value: Real | undefined, gesture: string): void {
  if (value === undefined) return;
  document.edit((project) => {
    const changed = withParameters(project, { [name]: value });
    return editor.draft ? guardingAssembly(editor.draft, changed) : changed;
  }, gesture);
}
</script>

<template>
  <PanelSection class="parameters" :title="windowTexts.parameters">
    <VariantField v-if="Object.keys(document.project.variants ?? {}).length > 0" />
    <QuantityField
      v-for="{ name, value, ...field } in fields"
      :key="name"
      v-bind="field"
      :data-parameter="name"
      :model-value="value"
      @update:model-value="(next, gesture) => change(name, next, gesture)"
    />
    <p v-if="fields.length === 0" class="muted">{{ t(windowTexts.noParameters) }}</p>
  </PanelSection>
</template>
