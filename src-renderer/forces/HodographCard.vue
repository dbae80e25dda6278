<script setup lang="ts">
import SegmentedControl from '../common/SegmentedControl.vue';
import { t } from '../stores/settings.ts';
import { forceTexts } from '../texts/mechanism.ts';
import { hodographAxes } from './hodograph-axes.ts';

const CHOICES = (['world', 'first', 'second'] as const).map((value) => ({ value, label: forceTexts[value] }));
</script>

<template>
  <div class="axes card wide">
    <h3>{{ t(forceTexts.axes) }}</h3>
    <SegmentedControl v-model="hodographAxes" :label="forceTexts.axes" :choices="CHOICES" />
  </div>
</template>

<style scoped>
.axes {
  flex-flow: row wrap;
  align-items: center;
  gap: var(--gap);
  padding: 6px var(--gap);
}
</style>
