<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Box, Vector } from '../../../shared/basics/geometry.ts';
import { formatNumber } from '../../../shared/basics/i18n/number.ts';
import { shown as inUnits, unitSymbol } from '../../../shared/basics/units/display.ts';
import { rounded } from '../../../shared/edit/draft.ts';
import { textWidth } from '../../common/fields/text-width.ts';
import type { CameraView } from '../../common/viewport/camera.ts';
import { dimensionsOf, parameterOf, type Dimension } from '../../edit/dimensions.ts';
import type { Scene } from '../../mechanism/scene.ts';
import { useDocument } from '../../stores/document.ts';
import { useSelection } from '../../stores/selection.ts';
import { t, useSettings } from '../../stores/settings.ts';
import { useEditor } from '../store.ts';
import { layOutDimensions } from './dimension-layout.ts';
import DimensionEntry from './DimensionEntry.vue';

/** The dimensions over the drawing. A click on a figure opens a field for it, unless the layer is `passive`. */
const { scene, view, occupied } = defineProps<{
  scene: Scene;
  view: CameraView;
  /** What no figure may cover, in the drawing's millimetres. */
  occupied: readonly Box[];
  passive: boolean;
}>();
const emit = defineEmits<{ changed: []; leave: [] }>();
const [document, editor, selection, settings] = [useDocument(), useEditor(), useSelection(), useSettings()];

/** The field stays where it was opened, although the drawing changes under it. */
const opened = ref<{ id: string; at: Vector }>();

/** A right angle, or no offset on a moving link, goes without saying until its part is selected. */
function isShown({ kind, value, link, path, points }: Dimension): boolean {
  if (kind === 'start') return !scene.solved?.row;
  const plain = kind === 'offset' ? link > 0 && value < 1e-9 : kind !== 'side' && kind !== 'pivot' && value % 90 === 0;
  const part = points ? ({ type: 'point', id: points[1] } as const) : ({ type: 'joint', id: String(path[2]) } as const);
  return !plain || selection.marks(part) || selection.marks({ type: 'link', id: scene.linkage.links[link].id });
}

function figureText(dimension: Dimension): string {
  const { quantity, value } = dimension;
  const exact = inUnits(rounded(value, quantity === 'angle' ? 100 : scene.linkage.size, 8), quantity, settings.display);
  // A typed value is shown whole, and one that was drawn is shortened.
  const number = formatNumber(
    exact,
    settings.language,
    Number(exact.toPrecision(5)) === Number(exact.toPrecision(7)) ? 5 : 4,
  );
  const [unit, name] = [unitSymbol(quantity, settings.display), parameterOf(document.project, dimension)];
  return `${name === undefined ? '' : `${name} = `}${number}${unit === '°' ? '' : ' '}${unit}`;
}

const current = computed(
  () => new Map((editor.draft ? dimensionsOf(editor.draft.linkage) : []).map((one) => [one.id, one])),
);

// The lines follow the drawing, which may be the last that could be assembled. The figures are those of the project.
const items = computed(() => {
  const all = dimensionsOf(scene.linkage).flatMap((dimension) => {
    const now = current.value.get(dimension.id);
    if (!now || !isShown(dimension)) return [];
    const text = figureText(now);
    return [{ dimension, text, width: textWidth(text, 'small') + 12 }];
  });
  const figures = layOutDimensions(scene, view, all, occupied);
  return all.flatMap((item, i) => (figures[i] ? [{ ...item, ...figures[i] }] : []));
});
const drawn = computed(() => items.value.filter(({ fits }) => fits));
const edited = computed(() => opened.value && current.value.get(opened.value.id));

function step(by: number): void {
  const index = items.value.findIndex(({ dimension }) => dimension.id === opened.value?.id);
  const item = items.value.at((index + by) % items.value.length);
  opened.value = item && { id: item.dimension.id, at: item.at };
}

function close(byKey: boolean): void {
  opened.value = undefined;
  if (byKey) emit('leave');
}
</script>

<template>
  <div class="dimensions" :class="{ passive }">
    <svg aria-hidden="true">
      <g
        v-for="{ dimension, lines, arrows } in drawn"
        :key="dimension.id"
        :class="{ open: dimension.id === opened?.id }"
      >
        <path :d="lines" fill="none" stroke="currentColor" stroke-width="0.7" />
        <path :d="arrows" fill="currentColor" />
      </g>
    </svg>
    <button
      v-for="{ dimension, text, at } in drawn"
      :key="dimension.id"
      type="button"
      class="figure small numeric"
      :style="{ left: `${at[0]}px`, top: `${at[1]}px` }"
      :title="t(dimension.label)"
      :aria-label="`${t(dimension.label)}: ${text}`"
      :disabled="passive"
      @click="opened = { id: dimension.id, at }"
    >
      {{ text }}
    </button>
    <DimensionEntry
      v-if="opened && edited && !passive"
      :key="edited.id"
      :dimension="edited"
      :at="opened.at"
      :room="view"
      @changed="emit('changed')"
      @step="step"
      @close="close"
    />
  </div>
</template>

<style scoped>
.dimensions,
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}

svg {
  color: var(--text-muted);
}

.open {
  color: var(--accent);
}

.passive {
  opacity: 0.55;
}

.figure {
  position: absolute;
  padding: 0 3px;
  border: 1px solid transparent;
  border-radius: 4px;
  background: var(--surface);
  color: var(--text);
  white-space: nowrap;
  transform: translate(-50%, -50%);
}

.figure:enabled {
  cursor: pointer;
  pointer-events: auto;
}

.figure:hover {
  border-color: var(--accent);
  color: var(--accent);
}
</style>
