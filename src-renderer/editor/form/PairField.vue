<script setup lang="ts">
import { computed } from 'vue';
import { joined } from '../../../shared/basics/i18n/text.ts';
import type { FormOf } from '../../../shared/project/form.ts';
import { t } from '../../stores/settings.ts';
import type { FieldProps } from './field.ts';
import NumberField from './NumberField.vue';

/** A fixed number of numbers, side by side: coordinates, or the teeth of two wheels. */
const { form, value } = defineProps<
  FieldProps<FormOf<'tuple'>> & {
    /** What an absent pair stands for, if not zeros. */
    defaults?: readonly number[];
  }
>();

const isVector = computed(() => form.items.length === 2 && ['length', 'gravity'].includes(form.quantity ?? ''));
const items = computed(() =>
  form.items.map((item, i) => ({
    name: isVector.value ? 'xy'[i] : i + 1,
    quantity: item.quantity,
    value: (value as unknown[] | undefined)?.[i],
  })),
);
</script>

<template>
  <div class="pair" :class="{ short: t(label).length <= 3 }">
    <span class="label" aria-hidden="true">{{ t(label) }}</span>
    <NumberField
      v-for="(item, i) in items"
      :key="i"
      bare
      :path="[...path, i]"
      :value="item.value"
      :label="joined([label, item.name], ', ')"
      :quantity="item.quantity ?? quantity"
      :placeholder="item.value === undefined ? (defaults?.[i] ?? 0) : undefined"
    />
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 2px;
}

.label {
  grid-column: 1 / -1;
  overflow-wrap: anywhere;
}

.short {
  grid-template-columns: 26px 1fr 1fr;
}

.short .label {
  grid-column: auto;
  line-height: var(--control-height);
}
</style>
