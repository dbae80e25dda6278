<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { loadTexts } from '../../../shared/basics/i18n/texts/loads.ts';
import { own } from '../../../shared/basics/names.ts';
import { strokeName } from '../../../shared/presentation/content/drive/stroke-names.ts';
import ChartView from '../../common/blocks/ChartView.vue';
import SegmentedControl from '../../common/SegmentedControl.vue';
import FieldList from '../../form/FieldList.vue';
import SectionFields from '../../form/SectionFields.vue';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { loadEditorTexts as words } from '../../texts/drive-tab.ts';
import { freeEditTexts } from '../../texts/free-motion.ts';
import PairTable from '../PairTable.vue';
import { lawOf } from './law-form.ts';
import { loadForm } from './load-form.ts';
import { useLoad } from './use-load.ts';

/** Every field of one load, with its table and a plot of it. `plotElsewhere` is for a parent that shows the plot itself. */
const { id } = defineProps<{ id: string; plotElsewhere?: boolean }>();

const document = useDocument();
const read = useLoad(() => id);
const base = computed(() => ['linkage', 'loads', id]);
const entry = computed(() => own(document.project.linkage?.loads, id));

const strokes = computed(() => (entry.value?.type === 'stroke' ? entry.value.strokes : []));
const chosen = ref('0');
const stroke = computed(() => Math.min(Number(chosen.value), strokes.value.length - 1));
/** The strokes of a four-stroke cycle go by their names, and any others by their numbers. */
function strokeLabel(index: number): Text | number {
  const load = read.value?.load;
  if (load?.type === 'stroke' && load.strokes.length === 4) return strokeName(load.strokes, index);
  return strokes.value.length > 4 ? index + 1 : loadTexts.stroke({ number: index + 1 });
}
const strokeChoices = computed(() => strokes.value.map((_, i) => ({ value: String(i), label: strokeLabel(i) })));
const direction = computed(() =>
  strokes.value.length === 1 ? words.bothWays : stroke.value % 2 === 0 ? words.outward : words.inward,
);
const law = computed(() => entry.value && lawOf(base.value, entry.value, read.value?.load, stroke.value));
const hasOwnCurve = computed(
  () => entry.value?.type === 'gas-spring' || (entry.value?.type === 'motor' && entry.value.motor.type === 'induction'),
);
</script>

<template>
  <div v-if="entry && law" class="load-editor stack">
    <FieldList :fields="[...loadForm(base, entry), ...law.form]" />
    <p v-if="entry.type === 'motor'" class="muted small">{{ t(freeEditTexts.motorHint) }}</p>
    <ChartView v-if="read && (law.table || hasOwnCurve) && !plotElsewhere" :chart="read.chart" />
    <SegmentedControl
      v-if="strokes.length > 1"
      :model-value="String(stroke)"
      :label="words.stroke"
      :choices="strokeChoices"
      @update:model-value="chosen = $event"
    />
    <p v-if="strokes.length > 0" class="muted small">{{ t(direction) }}</p>
    <PairTable
      v-if="law.table"
      :key="law.table.path.join()"
      v-bind="law.table"
      :title="loadTexts.titled({ title: loadTexts.types[entry.type], load: read?.load.label ?? id })"
    />
    <SectionFields :path="base" :only="['label', 'symbol']" />
  </div>
</template>

<style scoped>
.load-editor {
  --plot-height: 150px;
}

.segments {
  flex-wrap: wrap;
}
</style>
