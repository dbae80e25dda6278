<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue';
import { angleOf, boxAround, distance, scaled, subtract, type Box, type Vector } from '../../shared/basics/geometry.ts';
import { studyTexts } from '../../shared/basics/i18n/texts/studies.ts';
import { cornersOf } from '../../shared/presentation/drawing/bounds.ts';
import { circle, label, line, polar, polygon } from '../../shared/presentation/drawing/marks.ts';
import type { Drawing } from '../../shared/presentation/drawing/shapes.ts';
import { SIZES } from '../../shared/presentation/drawing/text.ts';
import DrawingLayer from '../common/viewport/DrawingLayer.vue';
import DrawingViewport from '../common/viewport/DrawingViewport.vue';
import type { WorldPointer } from '../common/viewport/pointer.ts';
import { t } from '../stores/settings.ts';
import { synthesisTexts as texts } from '../texts/synthesis.ts';
import { ARROW, drawSketch } from './marks.ts';
import { sizeOf, sketchOfStroke, withoutPoint, withPoint } from './sketch.ts';
import { useSynthesis } from './store.ts';

/** `drawn` follows a freehand stroke. The view keeps still while the user draws, and `frame` fits it to the target. */
const emit = defineEmits<{ drawn: [] }>();
const synthesis = useSynthesis();
const viewport = useTemplateRef<InstanceType<typeof DrawingViewport>>('viewport');

const EMPTY_PAGE: Box = { left: 0, right: 0.3, bottom: 0, top: 0.16 };
/** mm on the screen: how near the pointer must be to a handle, and how large a stroke must be to replace the path. */
const [REACH, MIN_STROKE] = [2.2, 6];

function extentNow(): Box {
  const all = [...synthesis.sketch.points, ...(synthesis.region ? cornersOf(synthesis.region) : [])];
  return (sizeOf(all) > 0 && boxAround(all)) || EMPTY_PAGE;
}
const extent = shallowRef(extentNow());
const scale = computed<number>(() => viewport.value?.view?.scale ?? 1);
const stroke = shallowRef<Vector[]>([]);

const drawing = computed<Drawing>(() => {
  const onScreen = (point: Vector): Vector => scaled(point, 1 / scale.value);
  const corners = synthesis.region ? cornersOf(synthesis.region).map(onScreen) : [];
  const box = boxAround(corners);
  const pen = { layer: 'target', tone: 2 } as const;
  return [
    ...(box
      ? [
          polygon(corners, { ...pen, weight: 'thin', dash: 'dashed' }),
          label([box.left + 2, box.top - 4], t(texts.regionLabel), { ...pen, size: SIZES.small }),
        ]
      : []),
    ...corners.map((corner) => circle(corner, 1, { ...pen, fill: 2 })),
    ...drawSketch(synthesis.sketch, scale.value),
    line(stroke.value.map(onScreen), { layer: 'target' }),
  ];
});

/** To a tenth of a millimetre on the screen, so that the table holds short numbers. */
function snapped([x, y]: Vector): Vector {
  const decimals = Math.min(15, Math.max(0, Math.ceil(1 - Math.log10(scale.value))));
  return [Number(x.toFixed(decimals)), Number(y.toFixed(decimals))];
}

const indexAt = (handles: readonly Vector[], at: Vector): number =>
  handles.findLastIndex((handle) => distance(handle, at) < REACH * scale.value);

function turnPose(index: number, towards: Vector): void {
  const { sketch } = synthesis;
  if (distance(towards, sketch.points[index]) < REACH * scale.value) return;
  const angle = sketch.angle?.with(index, Math.round(angleOf(subtract(towards, sketch.points[index]))));
  synthesis.draw({ ...sketch, angle }, true);
}

/** What the pointer's moves do after a press here. */
function dragFrom(from: Vector): (at: Vector) => void {
  const { sketch, region } = synthesis;
  const corners = region ? cornersOf(region) : [];
  const heads = sketch.angle?.map((angle, i) => polar(sketch.points[i], ARROW * scale.value, angle)) ?? [];
  const [point, head, corner] = [sketch.points, heads, corners].map((handles) => indexAt(handles, from));
  if (point < 0 && head < 0 && corner >= 0)
    return (at) => (synthesis.region = boxAround([snapped(at), corners[(corner + 2) % 4]]));
  if (point < 0 && !sketch.angle) {
    stroke.value = [from];
    return (at) => (stroke.value = [...stroke.value, at]);
  }
  synthesis.draw(point < 0 && head < 0 ? withPoint(sketch, snapped(from)) : sketch);
  if (point < 0) return (at) => turnPose(head < 0 ? sketch.points.length : head, at);
  return (at) => synthesis.draw({ ...sketch, points: sketch.points.with(point, snapped(at)) }, true);
}

let drag: ((at: Vector) => void) | undefined;

function press({ event, at }: WorldPointer): void {
  event.preventDefault();
  drag = dragFrom(at);
}

function release(): void {
  const drawn = stroke.value;
  [drag, stroke.value] = [undefined, []];
  if (drawn.length === 0) return;
  if (sizeOf(drawn) < MIN_STROKE * scale.value) return synthesis.draw(withPoint(synthesis.sketch, snapped(drawn[0])));
  const { points, closed } = sketchOfStroke(drawn);
  synthesis.draw({ points: points.map(snapped), closed });
  emit('drawn');
}

function remove({ at }: WorldPointer): void {
  const index = indexAt(synthesis.sketch.points, at);
  if (index >= 0) synthesis.draw(withoutPoint(synthesis.sketch, index));
}

async function frame(): Promise<void> {
  extent.value = extentNow();
  await nextTick();
  viewport.value?.fit();
}

defineExpose({ frame });
</script>

<template>
  <DrawingViewport
    ref="viewport"
    class="canvas"
    :label="studyTexts.target"
    :extent="extent"
    :margin="14"
    grid="length"
    @press="press"
    @move="drag?.($event.at)"
    @release="release"
    @context="remove"
    @contextmenu.prevent
  >
    <DrawingLayer :drawing="drawing" />
  </DrawingViewport>
</template>

<style scoped>
.canvas {
  min-height: 200px;
  border: 1px solid var(--line);
  border-radius: 8px;
  cursor: crosshair;
}
</style>
