<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Drawing } from '../../../shared/presentation/drawing/shapes.ts';
import { THEME } from '../../../shared/presentation/drawing/style.ts';
import { svgGroup, type SvgNode } from '../../../shared/presentation/drawing/svg.ts';
import { patchContent } from './patch-svg.ts';

/** A drawing in the theme's colours, inside an `<svg>` whose unit is the millimetre. */
const { drawing, pickable } = defineProps<{ drawing: Drawing; pickable?: boolean }>();
const group = useTemplateRef('group');

let drawn: SvgNode[] = [];
watchPostEffect(() => {
  if (!group.value) return;
  const next = [svgGroup(drawing, { palette: THEME, pickable })];
  patchContent(group.value, drawn, next);
  drawn = next;
});
</script>

<template>
  <g ref="group" class="drawing" />
</template>

<style scoped>
.drawing :deep(text) {
  font-family: var(--font);
  white-space: pre;
  paint-order: stroke;
  stroke: var(--surface);
  stroke-width: 0.5px;
}
</style>
