<script setup lang="ts">
import { computed, onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue';
import type { Vector } from '../../../shared/basics/geometry.ts';
import { unitOf } from '../../../shared/basics/units/quantities.ts';
import type { Chart } from '../../../shared/presentation/content/blocks.ts';
import { THEME } from '../../../shared/presentation/drawing/style.ts';
import { useCursor } from '../../stores/cursor.ts';
import { useSelection } from '../../stores/selection.ts';
import { t, useSettings } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import { arrowOf, zoomOf } from '../keys.ts';
import { useSize, useVisible } from '../observers.ts';
import { ChartCanvas, type Trace } from './chart-canvas.ts';
import { linkedCurves, nearestRow, pixelOfRow, runsAcross } from './chart-cursor.ts';
import { plotOf, valuesAt, type Ranges } from './chart-plot.ts';
import ChartLegend from './ChartLegend.vue';

/** A chart's plot, cursor and legend. It is drawn only while it is on the screen. */
const {
  chart,
  traces,
  linked = undefined,
} = defineProps<{ chart: Chart; traces: readonly Trace[]; linked?: boolean }>();
const zoomed = defineModel<Ranges>('zoomed');
const emit = defineEmits<{ pick: [at: Vector] }>();

/** Pixels. */
const KEY_PAN = 30;

const [settings, cursor, selection] = [useSettings(), useCursor(), useSelection()];
const [frame, element] = [useTemplateRef<HTMLElement>('frame'), useTemplateRef<HTMLCanvasElement>('element')];
const [size, visible] = [useSize(frame), useVisible(frame)];

const plot = computed(() => plotOf(chart, settings.display, size.value, zoomed.value));
const followed = computed(() => linkedCurves(chart, linked));
const across = computed(() => runsAcross(followed.value));
const rows = computed(() => followed.value[0]?.y.values.length ?? 0);
const row = computed<number>((last) => (visible.value ? Math.round(cursor.position * (rows.value - 1)) : (last ?? 0)));
const empty = computed(() => !chart.curves.some(({ y }) => Array.prototype.some.call(y.values, Number.isFinite)));

const dots = computed(() =>
  traces
    .filter(({ curve, emphasis }) => emphasis !== 'hidden' && followed.value.includes(curve))
    .map(({ curve, tone }) => {
      const [x, y] = pixelOfRow(plot.value, curve, row.value, settings.display);
      return { tone, x: x - plot.value.left, y: y - plot.value.top };
    }),
);

let canvas: ChartCanvas | undefined;
const picture = computed(() => {
  const { display, theme } = settings;
  return { chart, traces, plot: plot.value, size: size.value, display, theme };
});
let drawn: unknown;
watchPostEffect(() => {
  if (!visible.value || !element.value || size.value.width === 0 || drawn === picture.value) return;
  canvas ??= new ChartCanvas(element.value, (ranges) => (zoomed.value = ranges));
  canvas.draw((drawn = picture.value));
});
onBeforeUnmount(() => canvas?.destroy());

function point(event: PointerEvent): void {
  if (event.buttons !== 1 || event.shiftKey || event.ctrlKey || !element.value) return;
  if (event.type === 'pointerdown') element.value.setPointerCapture(event.pointerId);
  else if (!element.value.hasPointerCapture(event.pointerId)) return;
  if (rows.value === 0) return;
  const nearest = nearestRow(plot.value, followed.value, [event.offsetX, event.offsetY], settings.display);
  cursor.moveTo(nearest / (rows.value - 1));
}

function pick({ offsetX, offsetY, shiftKey, ctrlKey }: MouseEvent): void {
  const values = valuesAt(plot.value, [offsetX, offsetY]);
  const [xUnit, yUnit] = [chart.x, chart.y].map(({ quantity }) => unitOf(quantity, settings.units).size);
  if (values && !shiftKey && !ctrlKey) emit('pick', [values[0] * xUnit, values[1] * yUnit]);
}

/** Selects the part of the next or the previous curve. */
function selectNext(by: number): void {
  const parts = [...new Map(traces.flatMap(({ curve: { y } }) => (y.part ? [[y.part.id, y.part]] : []))).values()];
  const index = parts.findIndex(selection.marks);
  selection.select(index < 0 ? parts.at(by > 0 ? 0 : -1) : parts[index + by]);
}

function key(event: KeyboardEvent): void {
  const [arrow, zoom] = [arrowOf(event), zoomOf(event)];
  if (arrow && event.ctrlKey) canvas?.pan(-KEY_PAN * arrow[0], -KEY_PAN * arrow[1]);
  else if (event.ctrlKey || event.metaKey || event.altKey) return;
  else if (arrow?.[0] && rows.value > 0)
    cursor.moveTo((row.value + arrow[0] * (event.shiftKey ? 10 : 1)) / (rows.value - 1));
  else if (arrow?.[1]) selectNext(arrow[1]);
  else if (zoom === 'fit') zoomed.value = undefined;
  else if (zoom) canvas?.zoom(zoom === 'in' ? 1.2 : 0.75);
  else if (event.key === ' ' && rows.value > 0) cursor.toggle();
  else return;
  event.preventDefault();
}
</script>

<template>
  <div ref="frame" class="plot" :class="{ linked: rows > 0 }">
    <canvas
      ref="element"
      role="img"
      tabindex="0"
      :aria-label="t(chart.title)"
      @pointerdown="point"
      @pointermove="point"
      @click="pick"
      @dblclick="zoomed = undefined"
      @keydown="key"
    />
    <div
      v-if="visible"
      class="area"
      :style="{ left: `${plot.left}px`, top: `${plot.top}px`, width: `${plot.width}px`, height: `${plot.height}px` }"
    >
      <p v-if="empty" class="muted">{{ t(commonTexts.noValues) }}</p>
      <svg class="cursor" aria-hidden="true">
        <path v-if="across && Number.isFinite(dots.at(0)?.x)" :d="`M${Math.floor(dots[0].x) + 0.5} 0V${plot.height}`" />
        <template v-for="({ x, y, tone }, i) in dots" :key="i">
          <circle v-if="Number.isFinite(x + y)" :cx="x" :cy="y" r="4" :fill="THEME(tone)" />
        </template>
      </svg>
    </div>
  </div>
  <ChartLegend
    :traces="traces"
    :largest="Math.max(-plot.y[0], plot.y[1])"
    :row="visible ? row : undefined"
    :rows="across ? rows : undefined"
  />
</template>

<style scoped>
.plot {
  position: relative;
  flex: 1 1 var(--plot-height, 184px);
  min-height: 120px;
  contain: strict;
}

canvas {
  border-radius: var(--radius);
  outline-offset: -2px;
}

.linked canvas {
  cursor: crosshair;
}

.area {
  position: absolute;
  display: grid;
  place-items: center;
  overflow: clip;
  overflow-clip-margin: 4px;
  pointer-events: none;
}

.area p {
  z-index: 1;
  padding: 2px 8px;
  background: var(--surface);
}

.cursor {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: visible;
}

.cursor path {
  stroke: var(--text-muted);
}

.cursor circle {
  stroke: var(--surface);
  stroke-width: 1.5;
}
</style>
