<script setup lang="ts">
import { joined, type Filler } from '../../../shared/basics/i18n/text.ts';
import type { Real, RealPair } from '../../../shared/project/schema/common.ts';
import QuantityField from '../../common/fields/QuantityField.vue';
import { t } from '../../stores/settings.ts';

defineProps<{ label: Filler }>();
const pair = defineModel<RealPair>({ required: true });

const set = (axis: number, real: Real = 0): void =>
  void (pair.value = axis === 0 ? [real, pair.value[1]] : [pair.value[0], real]);
</script>

<template>
  <div class="coordinates">
    <span aria-hidden="true">{{ t(label) }}</span>
    <QuantityField
      v-for="(real, axis) in pair"
      :key="axis"
      bare
      quantity="length"
      :label="joined([label, 'xy'[axis]], ', ')"
      :model-value="real"
      @update:model-value="set(axis, $event)"
    />
  </div>
</template>

<style scoped>
.coordinates {
  display: grid;
  grid-template-columns: minmax(0, 1fr) repeat(2, calc(var(--field-width) / 2 - 2px));
  align-items: center;
  gap: 4px;
  line-height: 1.2;
}
</style>
