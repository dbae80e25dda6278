<script setup lang="ts">
import { Hourglass } from '@lucide/vue';
import { computed } from 'vue';
import type { Vector } from '../../shared/basics/geometry.ts';
import type { Block } from '../../shared/presentation/content/blocks.ts';
import { progressText } from '../../shared/presentation/content/studies/progress.ts';
import { studySection } from '../../shared/presentation/content/studies/section.ts';
import { studyWarnings } from '../../shared/presentation/content/studies/warnings.ts';
import type { StudyEntry } from '../../shared/project/schema/studies.ts';
import { sweptValues } from '../../shared/results/studies.ts';
import BlockList from '../common/blocks/BlockList.vue';
import EmptyState from '../common/EmptyState.vue';
import NoticeLine from '../common/NoticeLine.vue';
import { t, useSettings } from '../stores/settings.ts';
import { studyTabTexts } from '../texts/studies-tab.ts';
import { applyDesign } from './apply.ts';
import { designPicked } from './pick.ts';
import { useStudies } from './store.ts';
import StudyWarnings from './StudyWarnings.vue';
import TargetCanvas from './TargetCanvas.vue';

const { entry, live } = defineProps<{ entry: StudyEntry; live: boolean }>();
const [studies, settings] = [useStudies(), useSettings()];

const warnings = computed(() =>
  studies.result ? studyWarnings(studies.result, studies.result.id, settings.units) : [],
);
/** The warnings have their own lines, with their cures. */
const blocks = computed(() => {
  const section = studies.result && studySection(studies.result, settings.units);
  return section?.blocks.filter(({ id }) => id !== `${section.id}.warnings`) ?? [];
});
const outdated = computed(() => !!studies.result && !live && !studies.current && !studies.applied);
const drawn = computed(() => (entry.type === 'fit' && entry.target.type === 'path' ? entry.target : undefined));

/** Walking through the table's rows is one step of undo. */
function pick(block: Block, at: Vector | number): void {
  const { result } = studies;
  const design = result?.type === 'sweep' ? designPicked(result, block, at) : undefined;
  if (result?.type !== 'sweep' || design === undefined) return;
  applyDesign(result.parameters, sweptValues(result.axes, design), block.type === 'table' ? block.id : undefined);
}
</script>

<template>
  <div class="status">
    <div v-if="studies.job && (!live || studies.job.progress)" class="progress row small numeric">
      <progress :value="studies.job.progress?.fraction" :aria-label="t(studyTabTexts.study)" />
      <span v-if="studies.job.progress" class="truncated">{{
        t(progressText(studies.job.progress, settings.units))
      }}</span>
    </div>
    <NoticeLine v-else-if="studies.faults.length > 0" kind="bad" role="alert">{{
      t(studies.faults[0].text)
    }}</NoticeLine>
    <NoticeLine v-else-if="studies.applied" :kind="warnings.length > 0 ? 'info' : 'good'">{{
      t(studyTabTexts.isApplied)
    }}</NoticeLine>
    <NoticeLine v-else-if="outdated" kind="warning">{{ t(studyTabTexts.outdated) }}</NoticeLine>
    <NoticeLine v-else-if="entry.type === 'sweep'" kind="info">{{ t(studyTabTexts.clickToApply) }}</NoticeLine>
  </div>
  <div v-if="studies.result || drawn" class="results scroll" :aria-busy="!!studies.job">
    <StudyWarnings v-if="warnings.length > 0" :warnings="warnings" :outdated="outdated || studies.faults.length > 0" />
    <TargetCanvas v-if="drawn" :target="drawn" :class="{ alone: !studies.result }" />
    <BlockList
      :blocks="blocks"
      :linked="false"
      :class="{ stale: outdated || studies.faults.length > 0 }"
      @pick="pick"
    />
  </div>
  <EmptyState
    v-else-if="!live && !studies.job"
    :icon="Hourglass"
    :title="studyTabTexts.notRun"
    :hint="studyTabTexts.notRunHint"
  />
</template>

<style scoped>
.status:not(:empty) {
  padding: 8px 8px 0;
}

.progress {
  gap: 12px;
  height: 30px;
  padding: 0 4px;
}

progress {
  flex: none;
  width: 180px;
}

.results {
  --figure-height: 420px;
}

.results :deep(.figure) {
  grid-column: 1 / -1;
}

.results :deep(.blocks) {
  grid-auto-flow: dense;
}

.alone {
  --figure-height: 520px;
}
</style>
