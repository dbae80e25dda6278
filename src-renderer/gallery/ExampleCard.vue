<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { Example } from '../../shared/api/methods/examples.ts';
import { boundsOf, grown } from '../../shared/presentation/drawing/bounds.ts';
import type { Drawing } from '../../shared/presentation/drawing/shapes.ts';
import { viewBoxOf } from '../../shared/presentation/drawing/svg.ts';
import { useVisible } from '../common/observers.ts';
import DrawingLayer from '../common/viewport/DrawingLayer.vue';
import { t } from '../stores/settings.ts';
import { thumbnailOf } from './thumbnails.ts';

const { example } = defineProps<{ example: Example }>();

const drawing = shallowRef<Drawing>([]);
const viewBox = computed(() => viewBoxOf(grown(boundsOf(drawing.value), 3)));
watch(useVisible(useTemplateRef('card')), async () => (drawing.value = await thumbnailOf(example)), { once: true });
</script>

<template>
  <button
    ref="card"
    type="button"
    class="example card"
    :data-example="example.id"
    :aria-label="t(example.title)"
    :title="t(example.description)"
  >
    <svg :viewBox="viewBox" aria-hidden="true"><DrawingLayer :drawing="drawing" /></svg>
    <b>{{ t(example.title) }}</b>
    <span class="muted small">{{ t(example.description) }}</span>
  </button>
</template>

<style scoped>
.example {
  align-items: stretch;
  gap: 2px;
  padding: 4px 10px 10px;
  text-align: left;
  cursor: pointer;
}

.example:hover {
  border-color: var(--accent);
}

svg {
  height: 132px;
}

b {
  font-weight: 600;
  line-height: 1.25;
}

span {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
