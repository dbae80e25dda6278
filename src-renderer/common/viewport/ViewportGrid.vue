<script setup lang="ts">
import { computed } from 'vue';
import { seenBox, toPixel, type CameraView } from './camera.ts';

/** Lines at every `step` stored units, in pixels. */
const { view, step } = defineProps<{ view: CameraView; step: number }>();

function multiples(from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, i) => (first + i) * step);
}

const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;
const upright = (x: number): string => `M${crisp(toPixel(view, [x, 0])[0])} 0V${view.height}`;
const level = (y: number): string => `M0 ${crisp(toPixel(view, [0, y])[1])}H${view.width}`;

const lines = computed(() => {
  const { left, right, bottom, top } = seenBox(view);
  return [...multiples(left, right).map(upright), ...multiples(bottom, top).map(level)].join('');
});
</script>

<template>
  <svg aria-hidden="true">
    <path :d="lines" stroke="var(--grid)" />
    <path :d="upright(0) + level(0)" stroke="var(--line)" />
  </svg>
</template>
