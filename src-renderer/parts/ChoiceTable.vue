<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Table } from '../../shared/presentation/content/blocks.ts';
import TableView from '../common/blocks/TableView.vue';
import { useAnalysis } from '../stores/analysis.ts';
import { t } from '../stores/settings.ts';
import { partTabTexts } from '../texts/part-tabs.ts';

/** A table of designs that its first column names, with a button that takes the one picked. */
const { table } = defineProps<{ table: Table }>();
defineEmits<{ use: [row: number] }>();

const analysis = useAnalysis();
const picked = ref(0);
const names = computed(() => ('texts' in table.columns[0] ? table.columns[0].texts : []));
const row = computed(() => Math.min(picked.value, names.value.length - 1));
</script>

<template>
  <div class="choices wide stack">
    <TableView :class="{ stale: analysis.stale }" :table="table" @pick="picked = $event" />
    <button type="button" class="button" @click="$emit('use', row)">
      <Check />{{ t(partTabTexts.use({ choice: names[row] })) }}
    </button>
    <slot />
  </div>
</template>

<style scoped>
.choices {
  --table-height: 400px;
}

.button {
  align-self: start;
}
</style>
