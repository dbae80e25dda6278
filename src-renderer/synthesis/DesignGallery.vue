<script setup lang="ts">
import { Search, Spline, Square } from '@lucide/vue';
import { computed, onBeforeUnmount, ref } from 'vue';
import { foundTexts } from '../../shared/basics/i18n/texts/generation.ts';
import { galleryWarning } from '../../shared/presentation/content/studies/gallery.ts';
import { MINIMUM_TARGET_POINTS, type FoundDesign } from '../../shared/results/synthesis.ts';
import EmptyState from '../common/EmptyState.vue';
import NoticeLine from '../common/NoticeLine.vue';
import { t } from '../stores/settings.ts';
import { synthesisTexts as texts } from '../texts/synthesis.ts';
import DesignCard from './DesignCard.vue';
import { useSynthesis } from './store.ts';

defineEmits<{ open: [design: FoundDesign] }>();
const synthesis = useSynthesis();

/** Milliseconds. */
const [CYCLE_TIME, FRAME_TIME] = [3600, 40];

const turns = ref(0);
const animated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
const timer = animated
  ? window.setInterval(() => (turns.value = performance.now() / CYCLE_TIME), FRAME_TIME)
  : undefined;
onBeforeUnmount(() => clearInterval(timer));

const status = computed(() => {
  const { job, fraction, designs, isCurrent, searched, gallery } = synthesis;
  if (job) return foundTexts.progress({ percent: Math.floor(100 * fraction), count: designs.length });
  if (searched && !isCurrent) return texts.changed;
  return gallery?.stopped ? texts.stopped : designs.length > 0 ? texts.choose : '';
});
const warning = computed(() => synthesis.faults[0]?.text ?? (synthesis.gallery && galleryWarning(synthesis.gallery)));
</script>

<template>
  <div class="gallery stack">
    <div class="status row">
      <button v-if="synthesis.job" type="button" class="button" @click="synthesis.stop">
        <Square />{{ t(texts.stop) }}
      </button>
      <button v-else type="button" class="button primary" :disabled="!synthesis.canSearch" @click="synthesis.search">
        <Search />{{ t(texts.search) }}
      </button>
      <progress v-if="synthesis.job" :value="synthesis.fraction" :aria-label="t(texts.search)" />
      <span class="muted" role="status">{{ t(status) }}</span>
    </div>
    <NoticeLine
      v-if="warning && synthesis.isCurrent"
      :kind="synthesis.faults.length > 0 ? 'bad' : 'warning'"
      role="alert"
    >
      {{ t(warning) }}
    </NoticeLine>
    <div
      v-if="synthesis.searched"
      class="designs scroll"
      :class="{ stale: !synthesis.isCurrent }"
      :aria-busy="!!synthesis.job"
    >
      <DesignCard
        v-for="design in synthesis.designs"
        :key="design.id"
        :design="design"
        :sketch="synthesis.searched.sketch"
        :turns="turns"
        @click="$emit('open', design)"
      />
    </div>
    <EmptyState v-else :icon="Spline" :title="texts.empty" :hint="texts.emptyHint({ count: MINIMUM_TARGET_POINTS })" />
  </div>
</template>

<style scoped>
.gallery {
  min-height: 0;
}

.status {
  gap: 10px;
}

progress {
  width: 160px;
}

.designs {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(auto-fill, minmax(226px, 1fr));
  grid-auto-rows: max-content;
  gap: 8px;
}
</style>
