<script setup lang="ts">
import { Ellipsis, Maximize2, Scan } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Chart } from '../../../shared/presentation/content/blocks.ts';
import { useSelection } from '../../stores/selection.ts';
import { t, useSettings } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import type { Menu, MenuItem } from '../choice.ts';
import IconButton from '../IconButton.vue';
import MenuButton from '../MenuButton.vue';
import ModalDialog from '../ModalDialog.vue';
import { useLastSeen } from '../observers.ts';
import { lookOf, type Trace } from './chart-canvas.ts';
import type { Ranges } from './chart-plot.ts';
import ChartPlot from './ChartPlot.vue';
import { pictureActions } from './save-picture.ts';

/** A chart in a card. An ancestor may set `--plot-height`. */
const {
  chart,
  actions = undefined,
  linked = undefined,
} = defineProps<{
  chart: Chart;
  /** Whether its rows are one cycle, which the cursor runs along. If absent, those of the linkage's series are. */
  linked?: boolean;
  /** More items for its menu. */
  actions?: (chart: Chart) => readonly MenuItem[];
}>();
/** A click in the plot, in stored values. */
defineEmits<{ pick: [at: Vector] }>();

/** More curves than this are a family, which is not switched one by one. */
const MOST_SWITCHES = 12;

const [settings, selection] = [useSettings(), useSelection()];
const zoomed = shallowRef<Ranges>();
const enlarged = ref(false);
const hidden = shallowRef<ReadonlySet<string>>(new Set());

watch([() => settings.units, () => chart.id], () => (zoomed.value = undefined));

const seen = useLastSeen(useTemplateRef('card'), () => chart, enlarged);

const marked = computed(() => seen.value.curves.map(({ y }) => +selection.marks(y.part)).join(''));
const traces = computed(() =>
  seen.value.curves.map((curve, i): Trace => {
    const mixed = marked.value.includes('1') && marked.value.includes('0') && curve.style !== 'guide';
    const emphasis = mixed ? (marked.value[i] === '1' ? 'marked' : 'faded') : 'usual';
    return { curve, ...lookOf(curve, i), emphasis: hidden.value.has(curve.y.key) ? 'hidden' : emphasis };
  }),
);
/** The axes are fitted to the curves that are left. */
const visibleChart = computed<Chart>(() => ({
  ...seen.value,
  curves: seen.value.curves.filter(({ y }) => !hidden.value.has(y.key)),
}));

function toggle(key: string): void {
  const next = new Set(hidden.value);
  if (!next.delete(key)) next.add(key);
  hidden.value = next;
}

const menu = (): Menu => [
  actions?.(chart) ?? [],
  pictureActions(() => ({
    ...chart,
    curves: traces.value.flatMap(({ curve, emphasis, ...look }) =>
      emphasis === 'hidden' ? [] : { ...curve, ...look },
    ),
  })),
  chart.curves.length < 2 || chart.curves.length > MOST_SWITCHES
    ? []
    : chart.curves.map(({ y, label }) => ({
        label: label && !t(label).includes('{') ? label : y.label,
        checked: !hidden.value.has(y.key),
        run: () => toggle(y.key),
      })),
];
</script>

<template>
  <figure ref="card" class="chart card" :data-block="chart.id" :aria-label="t(chart.title)">
    <figcaption class="card-header">
      <h3>{{ t(chart.title) }}</h3>
      <IconButton v-if="zoomed" :icon="Scan" :label="commonTexts.fit" keys="0" @click="zoomed = undefined" />
      <IconButton class="shy" :icon="Maximize2" :label="commonTexts.enlarge" @click="enlarged = true" />
      <MenuButton :label="commonTexts.more" :icon="Ellipsis" icon-only :menu="menu" align="end" />
    </figcaption>
    <ChartPlot
      v-model:zoomed="zoomed"
      :chart="visibleChart"
      :traces="traces"
      :linked="linked"
      @pick="$emit('pick', $event)"
    />
    <ModalDialog v-if="enlarged" :title="chart.title" :width="1600" :height="1000" @close="enlarged = false">
      <div class="large card">
        <ChartPlot
          v-model:zoomed="zoomed"
          :chart="visibleChart"
          :traces="traces"
          :linked="linked"
          @pick="$emit('pick', $event)"
        />
      </div>
    </ModalDialog>
  </figure>
</template>

<style scoped>
.chart:not(:hover, :focus-within) .shy {
  opacity: 0;
}

.large {
  flex: 1;
  padding-top: var(--gap);
}
</style>
