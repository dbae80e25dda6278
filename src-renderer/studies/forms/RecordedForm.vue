<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { idsOf } from '../../../shared/presentation/content/linkage/columns.ts';
import type { DesignStudy } from '../../../shared/project/schema/studies.ts';
import CheckField from '../../common/fields/CheckField.vue';
import IconButton from '../../common/IconButton.vue';
import PanelSection from '../../common/PanelSection.vue';
import { useAnalysis } from '../../stores/analysis.ts';
import { t } from '../../stores/settings.ts';
import { studyFormTexts } from '../../texts/studies-tab.ts';
import { firstCurve, firstMeasure } from '../drafts.ts';
import FormulaField from '../fields/FormulaField.vue';
import { useStudies } from '../store.ts';

/** The measures, curves and paths that a study records of its designs. */
const { entry } = defineProps<{ entry: DesignStudy }>();
const [analysis, studies] = [useAnalysis(), useStudies()];

const paths = computed(() => entry.paths ?? []);
const points = computed(() => [
  ...new Set([...(analysis.result ? idsOf(analysis.result, 'point') : []), ...paths.value]),
]);

function append(key: 'measures' | 'curves'): void {
  const first = key === 'measures' ? firstMeasure : firstCurve;
  if (analysis.result) studies.set([key, entry[key]?.length ?? 0], first(analysis.result));
}

const trace = (point: string, traced: boolean): boolean =>
  studies.set(['paths'], traced ? [...paths.value, point] : paths.value.filter((other) => other !== point));
</script>

<template>
  <PanelSection :title="studyFormTexts.measures">
    <template #actions
      ><IconButton :icon="Plus" :label="studyFormTexts.addMeasure" @click="append('measures')"
    /></template>
    <FormulaField
      v-for="(source, i) in entry.measures"
      :key="i"
      :keys="['measures', i]"
      :removed="['measures', i]"
      :source="source"
      kind="measure"
    />
  </PanelSection>
  <PanelSection v-if="points.length > 0" :title="studyFormTexts.curves">
    <template #actions><IconButton :icon="Plus" :label="studyFormTexts.addCurve" @click="append('curves')" /></template>
    <FormulaField
      v-for="(source, i) in entry.curves"
      :key="i"
      :keys="['curves', i]"
      :removed="['curves', i]"
      :source="source"
      kind="curve"
    />
    <div class="paths row" role="group" :aria-label="t(studyFormTexts.pathsOf)">
      <span>{{ t(studyFormTexts.pathsOf) }}</span>
      <CheckField
        v-for="point in points"
        :key="point"
        :label="point"
        :model-value="paths.includes(point)"
        @update:model-value="trace(point, $event)"
      />
    </div>
  </PanelSection>
</template>

<style scoped>
.paths {
  flex-wrap: wrap;
  gap: 0 12px;
}
</style>
