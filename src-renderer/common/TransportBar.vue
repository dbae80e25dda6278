<script setup lang="ts">
import { ChevronLeft, ChevronRight, Pause, Play } from '@lucide/vue';
import { computed } from 'vue';
import { formatNumber } from '../../shared/basics/i18n/number.ts';
import { shortcutLabel } from '../host/shortcuts.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useCursor } from '../stores/cursor.ts';
import { t, useSettings } from '../stores/settings.ts';
import { playTexts } from '../texts/common.ts';
import IconButton from './IconButton.vue';

/** Play, pause and the scrubber. It shows the driver's angle, unless it is given another in degrees. */
const { angle } = defineProps<{ angle?: number }>();

const PACES = [0.1, 0.25, 0.5, 1, 2, 4];

const [cursor, analysis, settings] = [useCursor(), useAnalysis(), useSettings()];

const degrees = computed(() => {
  const value = angle ?? analysis.result?.series['driver.angle']?.[cursor.row] ?? cursor.position * cursor.cycle;
  return `${formatNumber(Math.round(value * 10) / 10, settings.language)}°`;
});
</script>

<template>
  <div class="transport toolbar">
    <IconButton
      class="play"
      :icon="cursor.playing ? Pause : Play"
      :label="cursor.playing ? playTexts.pause : playTexts.play"
      :keys="shortcutLabel('play')"
      @click="cursor.toggle"
    />
    <IconButton :icon="ChevronLeft" :label="playTexts.back" tabindex="-1" @click="cursor.step(-1)" />
    <input
      class="spacer"
      type="range"
      min="0"
      :max="cursor.steps"
      :value="cursor.row"
      :aria-label="t(playTexts.position)"
      :aria-valuetext="degrees"
      @input="cursor.moveToRow(($event.target as HTMLInputElement).valueAsNumber)"
    />
    <IconButton :icon="ChevronRight" :label="playTexts.forward" tabindex="-1" @click="cursor.step(1)" />
    <span class="angle numeric">φ = {{ degrees }}</span>
    <select v-model="cursor.pace" class="input pace" :aria-label="t(playTexts.pace)" :title="t(playTexts.pace)">
      <option v-for="pace in PACES" :key="pace" :value="pace">{{ t(pace) }}×</option>
    </select>
  </div>
</template>

<style scoped>
.transport {
  gap: 2px;
  height: 40px;
  border-top: 1px solid var(--line);
  border-bottom: 0;
  contain: strict;
}

.transport .play {
  color: var(--accent);
}

.play :deep(.lucide) {
  fill: currentcolor;
}

input {
  min-width: 0;
}

.angle {
  flex: none;
  width: 70px;
  white-space: nowrap;
}

.pace {
  flex: none;
  width: 62px;
  border-color: transparent;
  background: var(--panel);
  color: var(--text-muted);
}
</style>
