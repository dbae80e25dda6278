<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import QuantityField from '../../common/fields/QuantityField.vue';
import { useAnalysis } from '../../stores/analysis.ts';
import { useEditor } from '../store.ts';
import ParameterButton from './ParameterButton.vue';

/** A number or an expression of the project, with the button that makes a parameter of it. */
const {
  path,
  value,
  quantity = 'number',
} = defineProps<{
  path: Path;
  value: unknown;
  label: Filler;
  quantity?: Quantity;
  optional?: boolean;
  placeholder?: Filler;
  bare?: boolean;
}>();
const [analysis, editor] = [useAnalysis(), useEditor()];

const real = computed(() => value as Real | undefined);
/** A length that was drawn has more digits than the field has room for. One that was typed is shown whole. */
const digits = computed(() => (typeof value === 'number' && Number(value.toPrecision(7)) !== value ? 6 : undefined));
</script>

<template>
  <QuantityField
    :label="label"
    :quantity="quantity"
    :model-value="real"
    :optional="optional"
    :placeholder="placeholder"
    :bare="bare"
    :digits="digits"
    :error="analysis.faultAt(path)"
    @update:model-value="(next, gesture) => editor.set(path, next, gesture)"
  >
    <ParameterButton :path="path" :value="real" :label="label" :quantity="quantity" />
  </QuantityField>
</template>
