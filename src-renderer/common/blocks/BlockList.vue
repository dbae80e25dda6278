<script setup lang="ts">
import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Block, Chart } from '../../../shared/presentation/content/blocks.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import type { MenuItem } from '../choice.ts';
import ChartView from './ChartView.vue';
import FactsView from './FactsView.vue';
import FigureView from './FigureView.vue';
import TableView from './TableView.vue';

/**
 * Any blocks, as cards in as many columns as fit, dimmed while the results are stale. The slot's cards come first.
 * It does not scroll: put it in an element of the class `scroll`.
 */
const { linked = undefined } = defineProps<{
  blocks: readonly Block[];
  linked?: boolean;
  /** More items for a chart's menu. */
  actions?: (chart: Chart) => readonly MenuItem[];
}>();
/** A click in a chart or a figure, in stored values, or the row of a table that the user went to. */
defineEmits<{ pick: [block: Block, at: Vector | number] }>();
const analysis = useAnalysis();
</script>

<template>
  <div class="blocks">
    <slot />
    <template v-for="block in blocks" :key="`${block.type} ${block.id}`">
      <ChartView
        v-if="block.type === 'chart'"
        :class="{ stale: analysis.stale, square: block.square }"
        :chart="block"
        :linked="linked"
        :actions="actions"
        @pick="$emit('pick', block, $event)"
      />
      <FactsView v-else-if="block.type === 'facts'" :class="{ stale: analysis.stale }" :facts="block" />
      <FigureView
        v-else-if="block.type === 'figure'"
        :class="{ stale: analysis.stale }"
        :figure="block"
        @pick="$emit('pick', block, $event)"
      />
      <TableView
        v-else
        class="wide"
        :class="{ stale: analysis.stale }"
        :table="block"
        @pick="$emit('pick', block, $event)"
      />
    </template>
  </div>
</template>

<style scoped>
.blocks {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(var(--card-width, 300px), 100%), 1fr));
  gap: 8px;
  padding: 8px;
}

.square {
  --plot-height: 260px;
}

.blocks > :deep(.wide) {
  grid-column: 1 / -1;
}
</style>
