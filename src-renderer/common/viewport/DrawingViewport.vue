<script setup lang="ts">
import { Minus, Plus, Scan } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { distance, scaled, subtract, type Box, type Vector } from '../../../shared/basics/geometry.ts';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import { roundUp } from '../../../shared/basics/numeric/rounding.ts';
import { formatQuantity } from '../../../shared/basics/units/display.ts';
import { unitOf, type Quantity } from '../../../shared/basics/units/quantities.ts';
import type { Part } from '../../../shared/presentation/drawing/shapes.ts';
import { PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';
import { viewBoxOf } from '../../../shared/presentation/drawing/svg.ts';
import { t, useSettings } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import IconButton from '../IconButton.vue';
import { arrowOf, zoomOf } from '../keys.ts';
import { panned, seenBox, toWorldPoint, zoomedAt, type CameraView } from './camera.ts';
import type { Footprint } from './clearance.ts';
import { partUnder, type WorldPointer } from './pointer.ts';
import { useCamera } from './use-camera.ts';
import ViewportGrid from './ViewportGrid.vue';

/**
 * Zooms and pans whatever its default slot draws: SVG in millimetres at `view.scale`, with y down. It keeps the extent
 * in view until the user takes over. The `beneath` slot is a still background in the same units. The `overlay` slot lies
 * over it, as HTML; the `footprints` are kept clear of whatever is marked `data-covers` there.
 */
const {
  extent,
  hold,
  grid,
  rounded,
  footprints,
  margin = 17,
} = defineProps<{
  label: Filler;
  /** Stored units. */
  extent: Box;
  /** Round the extent, for symbols and lettering, mm. */
  margin?: number;
  /** The symbols and labels that must stay in view, and out from under the toolbars. */
  footprints?: readonly Footprint[];
  /** Keeps the view still when the extent changes. */
  hold?: boolean;
  /** Draws a grid and a scale bar of this quantity. */
  grid?: Quantity;
  /** Fits at a scale that is round in this quantity's unit. */
  rounded?: Quantity;
  /** The wheel alone scrolls the page, and zooms only with Ctrl. */
  inPage?: boolean;
}>();
const emit = defineEmits<{
  press: [pointer: WorldPointer];
  move: [pointer: WorldPointer];
  release: [pointer: WorldPointer];
  /** The right button, which opens a context menu. */
  context: [pointer: WorldPointer];
  /** A click without a drag. */
  pick: [part: Part | undefined, at: Vector];
}>();

const ZOOM_STEP = 1.25;
/** Pixels. */
const [KEY_PAN, CLICK_SLACK, LEAST_GRID] = [40, 4, 28];

const settings = useSettings();
const surface = useTemplateRef('surface');
const { view, covers, fit, steer } = useCamera(useTemplateRef('root'), () => ({
  extent,
  margin,
  hold,
  rounded,
  footprints,
}));

const zoom = (factor: number): void => steer((from) => zoomedAt(from, [from.width / 2, from.height / 2], factor));

const viewBox = computed(() => {
  if (!view.value) return undefined;
  const { left, bottom, right, top } = seenBox(view.value);
  const { scale } = view.value;
  return viewBoxOf({ left: left / scale, bottom: bottom / scale, right: right / scale, top: top / scale });
});

/** Stored units between the grid's lines. */
const gridStep = computed(() => {
  const { size: unit } = unitOf(grid ?? 'number', settings.units);
  return roundUp(((view.value?.scale ?? 1) * LEAST_GRID) / PIXELS_PER_MM / unit, [1, 2, 5, 10]) * unit;
});

function pixelOf({ clientX, clientY }: MouseEvent): Vector {
  const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {};
  return [clientX - left, clientY - top];
}

function pointerOf(event: PointerEvent, seen: CameraView): WorldPointer {
  return { event, at: toWorldPoint(seen, pixelOf(event)), part: partUnder(event), view: seen };
}

let drag: { last: Vector; part?: Part; moved: boolean } | undefined;

function press(event: PointerEvent): void {
  if (view.value && event.button === 2) emit('context', pointerOf(event, view.value));
  if (!view.value || event.button > 1) return;
  surface.value?.focus({ preventScroll: true, focusVisible: false });
  if (event.button === 0) emit('press', pointerOf(event, view.value));
  surface.value?.setPointerCapture(event.pointerId);
  if (!event.defaultPrevented) drag = { last: pixelOf(event), part: partUnder(event), moved: event.button === 1 };
}

function move(event: PointerEvent): void {
  if (!view.value) return;
  if (!drag) return emit('move', pointerOf(event, view.value));
  const [pixel, { last }] = [pixelOf(event), drag];
  if (!drag.moved && distance(pixel, last) < CLICK_SLACK) return;
  steer((from) => panned(from, subtract(pixel, last)));
  drag = { last: pixel, moved: true };
}

function release(event: PointerEvent): void {
  if (!drag && view.value && event.button <= 0) emit('release', pointerOf(event, view.value));
  if (drag && !drag.moved && view.value) emit('pick', drag.part, toWorldPoint(view.value, drag.last));
  drag = undefined;
}

function wheel(event: WheelEvent): void {
  event.preventDefault();
  steer((from) => zoomedAt(from, pixelOf(event), ZOOM_STEP ** (-Math.max(-200, Math.min(200, event.deltaY)) / 100)));
}

function key(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const [arrow, asked] = [arrowOf(event), zoomOf(event)];
  if (arrow) steer((from) => panned(from, scaled(arrow, -KEY_PAN)));
  else if (asked === 'fit') fit();
  else if (asked) zoom(asked === 'in' ? ZOOM_STEP : 1 / ZOOM_STEP);
  else return;
  event.preventDefault();
}

defineExpose({ view, covers, gridStep, fit, focus: () => surface.value?.focus() });
</script>

<template>
  <div ref="root" class="viewport">
    <ViewportGrid v-if="view && grid" class="layer" :view="view" :step="gridStep" />
    <svg v-if="view && $slots.beneath" class="layer beneath" :viewBox="viewBox">
      <slot name="beneath" :view="view" />
    </svg>
    <div
      ref="surface"
      class="layer surface"
      role="application"
      tabindex="0"
      :aria-label="t(label)"
      @pointerdown="press"
      @pointermove="move"
      @pointerup="release"
      @pointercancel="release"
      @wheel="(!inPage || $event.ctrlKey) && wheel($event)"
      @keydown="key"
    >
      <svg v-if="view" class="layer" :viewBox="viewBox" :data-scale="view.scale"><slot :view="view" /></svg>
    </div>
    <template v-if="view">
      <div v-if="grid" class="scale-room" data-covers>
        <div class="scale muted small numeric" :style="{ width: `${(gridStep / view.scale) * PIXELS_PER_MM}px` }">
          {{ formatQuantity(gridStep, grid, settings.display) }}
        </div>
      </div>
      <slot name="overlay" :view="view" />
    </template>
    <div class="zoom" :class="{ shy: inPage }" data-covers>
      <IconButton :icon="Minus" :label="commonTexts.zoomOut" keys="−" tabindex="-1" @click="zoom(1 / ZOOM_STEP)" />
      <IconButton :icon="Plus" :label="commonTexts.zoomIn" keys="+" tabindex="-1" @click="zoom(ZOOM_STEP)" />
      <IconButton :icon="Scan" :label="commonTexts.fit" keys="0" tabindex="-1" @click="fit" />
    </div>
  </div>
</template>

<style scoped>
.viewport {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  container-type: inline-size;
  background: var(--surface);
}

.layer {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}

/* A layer of its own is not painted again as the drawing over it moves. */
.beneath {
  will-change: transform;
}

.surface {
  outline-offset: -2px;
  contain: strict;
  touch-action: none;
  user-select: none;
}

.surface :deep([data-part-type]) {
  cursor: pointer;
}

/* It holds the longest bar, so that the room left for the drawing does not depend on the scale. */
.scale-room {
  position: absolute;
  bottom: 10px;
  left: 12px;
  width: 70px;
  white-space: nowrap;
  pointer-events: none;
}

.scale::after {
  display: block;
  height: 5px;
  border: 1px solid;
  border-top: 0;
  content: '';
}

.zoom {
  --control-height: 24px;
  position: absolute;
  right: 8px;
  bottom: 8px;
  display: flex;
  border: 1px solid var(--line);
  border-radius: 7px;
  background: var(--surface);
}

.viewport:not(:hover, :focus-within) .shy {
  opacity: 0;
}
</style>
