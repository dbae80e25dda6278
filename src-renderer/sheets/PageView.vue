<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { pageBox } from '../../shared/presentation/sheets/paper.ts';
import type { Paper } from '../../shared/project/schema/sheets.ts';
import DrawingViewport from '../common/viewport/DrawingViewport.vue';

/** One page, with zoom and pan. */
const { svg, paper } = defineProps<{ svg: string; paper: Paper; label: Filler }>();
const extent = computed(() => pageBox(paper));
const page = useTemplateRef('page');

watchPostEffect(() => {
  page.value?.replaceChildren(...new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement.children);
});
</script>

<template>
  <DrawingViewport :key="paper" v-slot="{ view }" class="page-area" :label="label" :extent="extent" :margin="3">
    <g ref="page" class="page" :transform="`scale(${1 / view.scale})`" />
  </DrawingViewport>
</template>

<style scoped>
.page-area.page-area {
  background: var(--line);
}

.page {
  text-rendering: geometricPrecision;
}
</style>
