<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import { valueAt } from '../../../shared/project/shape.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';
import QuantityField from './QuantityField.vue';

/** A quantity field for the value at a path of the project. It takes the quantity field's other props too. */
const { path } = defineProps<{ path: Path; label: Filler; quantity: Quantity }>();
const document = useDocument();
const analysis = useAnalysis();

const value = computed(() => valueAt(document.project, path) as Real | undefined);
</script>

<template>
  <QuantityField
    :key="JSON.stringify(path)"
    :label="label"
    :quantity="quantity"
    :model-value="value"
    :error="analysis.faultAt(path)"
    @update:model-value="(next, gesture) => document.set(path, next, gesture)"
  >
    <slot />
  </QuantityField>
</template>
