<script setup lang="ts">
import { ChartLine, LayoutGrid, Spline, Table2 } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import type { Block, Chart, Table } from '../../shared/presentation/content/blocks.ts';
import { againstDriver } from '../../shared/presentation/content/drivers/against.ts';
import { seriesFor } from '../../shared/presentation/content/topic.ts';
import { useCommands } from '../app/commands.ts';
import BlockList from '../common/blocks/BlockList.vue';
import { isOnTimeline } from '../common/blocks/chart-cursor.ts';
import TableView from '../common/blocks/TableView.vue';
import type { MenuItem } from '../common/choice.ts';
import EmptyState from '../common/EmptyState.vue';
import NoticeLine from '../common/NoticeLine.vue';
import SegmentedControl from '../common/SegmentedControl.vue';
import { useAnalysis, useResult } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { hasPositions } from '../../shared/presentation/playback.ts';
import { t } from '../stores/settings.ts';
import { resultTexts } from '../texts/mechanism.ts';
import { synthesisTexts } from '../texts/synthesis.ts';
import { windowTexts } from '../texts/window.ts';
import AxisChoice from './AxisChoice.vue';
import { chosenView, useResultViews, type ResultTab, type ResultView } from './views.ts';

/** The linkage's results, one view at a time. The slot adds to the toolbar. */
const { tab, views } = defineProps<{
  tab: ResultTab;
  views: readonly ResultView[];
  /** More items for a chart's menu. */
  actions?: (chart: Chart) => readonly MenuItem[];
}>();

const [document, analysis, commands, store] = [useDocument(), useAnalysis(), useCommands(), useResultViews()];

const view = computed(() => chosenView(views, store.chosen[tab]));
const choices = computed(() => views.map(({ id, title }) => ({ value: id, label: title })));
const result = useResult(() => seriesFor([view.value], document.project));
const moves = computed(() => hasPositions(result.value));
const drawn = computed(() => Object.keys(document.project.linkage?.links ?? {}).length > 0);

const isCycleTable = (block: Block): block is Table => block.type === 'table' && isOnTimeline(block.columns[0].key);
const all = computed(() => (result.value && moves.value ? view.value.blocks(result.value) : []));
const cards = computed(() => all.value.filter((block) => !isCycleTable(block)));
const blocks = computed(() => (result.value ? againstDriver(result.value, cards.value, store.against) : []));
const drivers = computed(() => result.value?.linkage?.drivers ?? []);
/** The timing diagram's choice leaves no room in the toolbar for the table button's label. */
const crowded = computed(() => views.some(({ panel }) => panel));
const isOverTime = (block: Block): boolean => block.type === 'chart' && block.curves[0]?.x.key === 'time';
const table = computed(() => all.value.find(isCycleTable));
const sizes = computed(() => {
  const { figureHeight } = view.value;
  return figureHeight ? { '--card-width': '600px', '--figure-height': `${figureHeight}px` } : undefined;
});

// A chart that the user adds comes first, and is scrolled to.
const page = useTemplateRef<HTMLElement>('page');
watch(
  () => document.project.charts?.length ?? 0,
  (count, before) => count > before && page.value?.scrollTo({ top: 0 }),
);
</script>

<template>
  <div class="toolbar">
    <SegmentedControl
      :label="resultTexts.view"
      :choices="choices"
      :model-value="view.id"
      @update:model-value="store.chosen[tab] = $event"
    />
    <span class="spacer" />
    <slot :view="view" :moves="moves" />
    <button
      v-if="!view.page"
      type="button"
      class="button quiet"
      :disabled="!table"
      :aria-pressed="!!table && !!store.withTable[tab]"
      :title="t(resultTexts.table)"
      @click="store.withTable[tab] = !store.withTable[tab]"
    >
      <Table2 /><span :class="{ unseen: crowded }">{{ t(resultTexts.table) }}</span>
    </button>
  </div>
  <component :is="view.page" v-if="view.page" />
  <NoticeLine v-else-if="view.needsCrank && drivers.length > 0" class="only-crank" kind="info">{{
    t(view.needsCrank)
  }}</NoticeLine>
  <div v-else-if="moves" ref="page" :key="view.id" class="scroll">
    <AxisChoice v-if="cards.some(isOverTime)" v-model="store.against" :drivers="drivers" />
    <BlockList :style="sizes" :blocks="blocks" :actions="actions"
      ><component :is="view.cards" v-if="view.cards"
    /></BlockList>
  </div>
  <EmptyState v-else-if="!drawn" :icon="ChartLine" :title="resultTexts.noMechanism" :hint="resultTexts.noMechanismHint">
    <button type="button" class="button" @click="commands.run('examples')">
      <LayoutGrid />{{ t(windowTexts.examples) }}
    </button>
    <button type="button" class="button" @click="commands.run('synthesise')">
      <Spline />{{ t(synthesisTexts.fromPath) }}
    </button>
  </EmptyState>
  <EmptyState
    v-else-if="analysis.faults.length > 0"
    :icon="ChartLine"
    :title="resultTexts.notSolved"
    :hint="resultTexts.notSolvedHint"
  />
  <div v-if="table && store.withTable[tab]" class="below">
    <TableView :key="table.id" :class="{ stale: analysis.stale }" :table="table" />
  </div>
</template>

<style scoped>
.toolbar {
  flex-wrap: wrap;
  padding-block: 5px;
}

.only-crank {
  margin: 8px;
}

.below {
  --table-height: 100%;
  flex: none;
  height: 51%;
  padding: 8px;
  border-top: 1px solid var(--line);
}
</style>
