<script setup lang="ts">
import { computed } from 'vue';
import type { UnderlayEntry } from '../../../shared/project/schema/underlays.ts';
import { hasPicture, opacityOf, pathOf } from './look.ts';

/** One underlay, inside an `<svg>` whose unit is the millimetre. `scale` is metres per millimetre. */
const { entry, scale } = defineProps<{ entry: UnderlayEntry; scale: number }>();

// The entry is a new object after every edit, but these texts stay the same.
const lines = computed(() => entry.lines);
const path = computed(() => lines.value && pathOf(lines.value));

const transform = computed(() => {
  const { at: [x, y] = [0, 0], angle = 0, scale: own = 1 } = entry;
  return `translate(${x / scale},${-y / scale}) rotate(${-angle}) scale(${own / 1e3 / scale})`;
});
</script>

<template>
  <g class="underlay" :transform="transform" :opacity="opacityOf(entry)">
    <image
      v-if="entry.size && hasPicture(entry)"
      :href="entry.picture"
      :y="-1e3 * entry.size[1]"
      :width="1e3 * entry.size[0]"
      :height="1e3 * entry.size[1]"
      preserveAspectRatio="none"
    />
    <path v-if="path" :d="path" />
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke: var(--tone-ink);
  stroke-linecap: round;
  stroke-width: 1px;
  vector-effect: non-scaling-stroke;
}
</style>
