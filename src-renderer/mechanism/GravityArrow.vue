<script setup lang="ts">
import { computed } from 'vue';
import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { attempt } from '../../shared/basics/fault.ts';
import { angleOf, norm, type Vector } from '../../shared/basics/geometry.ts';
import { formatQuantity } from '../../shared/basics/units/display.ts';
import { hasGravity, STANDARD_GRAVITY } from '../edit/gravity.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';

/** The direction and size of gravity, as a line of the drawing's key. */
const [document, settings] = [useDocument(), useSettings()];

const gravity = computed(() => {
  if (!hasGravity(document.project)) return undefined;
  const [x, y] = document.project.linkage?.gravity ?? STANDARD_GRAVITY;
  const outcome = attempt((): Vector => [evaluate(x, document.scope), evaluate(y, document.scope)]);
  return outcome.ok && norm(outcome.value) > 0 ? outcome.value : undefined;
});
</script>

<template>
  <li v-if="gravity" class="gravity row">
    <svg width="26" height="26" viewBox="-13 -13 26 26" aria-hidden="true">
      <path d="M-12 0H12m-7-3 7 3-7 3" :transform="`rotate(${-angleOf(gravity)})`" />
    </svg>
    <span class="muted"><b>g</b> = {{ formatQuantity(norm(gravity), 'gravity', settings.display) }}</span>
  </li>
</template>

<style scoped>
.gravity {
  gap: 0;
}

svg {
  flex: none;
}

path {
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.3;
}
</style>
