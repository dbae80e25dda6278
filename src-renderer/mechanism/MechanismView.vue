<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { COMMANDS } from '../../shared/api/commands.ts';
import { boxAround, scaled, type Box } from '../../shared/basics/geometry.ts';
import { boxAt, cornersOf } from '../../shared/presentation/drawing/bounds.ts';
import { solidsExtent } from '../../shared/presentation/drawing/mechanism/solid-bodies.ts';
import { posesOver } from '../../shared/presentation/drawing/mechanism/sweep.ts';
import type { Part } from '../../shared/presentation/drawing/shapes.ts';
import { labelBox } from '../../shared/presentation/drawing/text.ts';
import { steady } from '../common/steady.ts';
import DrawingLayer from '../common/viewport/DrawingLayer.vue';
import DrawingViewport from '../common/viewport/DrawingViewport.vue';
import { useResultViews } from '../results/views.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useCursor } from '../stores/cursor.ts';
import { useSelection } from '../stores/selection.ts';
import { useDrawingOptions, type DrawingPurpose } from './drawing-options.ts';
import DrawingControls from './DrawingControls.vue';
import DrawingKey from './DrawingKey.vue';
import { footprintsOf } from './footprints.ts';
import { useLayers, type Marks } from './layers.ts';
import { useScene, type Scene } from './scene.ts';
import { vectorFootprints, vectorLengthIn } from './vector-room.ts';

/** The mechanism, to scale. Other props and the pointer's events are the viewport's, and so are the slots. */
const props = defineProps<{
  /** Drawn in place of the solved linkage. */
  scene?: Scene;
  /** Drawn as being at fault. */
  faulty?: readonly Part[];
  /** Whose drawing options it takes; the Mechanism tab's if absent. */
  purpose?: DrawingPurpose;
  /** What the `beneath` slot covers, which is kept in view too, m. */
  background?: Box;
}>();

/** m. */
const EMPTY_PAGE: Box = { left: -0.25, right: 0.55, bottom: -0.2, top: 0.4 };
/** The number of positions whose symbols the view is fitted to. */
const FRAMED_POSES = 24;

const [cursor, selection, solvedScene] = [useCursor(), useSelection(), useScene()];
const [analysis, views, drawing] = [useAnalysis(), useResultViews(), useDrawingOptions()];
const viewport = useTemplateRef<InstanceType<typeof DrawingViewport>>('viewport');

const scene = computed(() => props.scene ?? solvedScene.value);
const scale = computed<number | undefined>(() => viewport.value?.view?.scale);
const reach = computed<Box>((last) => {
  const { linkage, sweep } = scene.value ?? {};
  if (!sweep || !linkage) return last ?? EMPTY_PAGE;
  const supports = linkage.links[0].points.map(({ at }) => at);
  return linkage.links.length > 1 ? sweep.extent : (boxAround([...cornersOf(EMPTY_PAGE), ...supports]) ?? EMPTY_PAGE);
});

const chosen = computed(() => props.purpose ?? (views.chosen.mechanism === 'structure' ? 'structure' : 'mechanism'));
const options = computed(() => drawing.options[chosen.value]);

const marks = computed<Marks>(() => {
  const blamed = analysis.faults.flatMap(({ links = [] }) => links.map((id): Part => ({ type: 'link', id })));
  const faulty = props.faulty ?? blamed;
  return faulty.length > 0
    ? { parts: faulty, tone: 'danger' }
    : { parts: selection.part ? [selection.part] : [], tone: 'accent' };
});

const size = steady(() => ({ width: viewport.value?.view?.width ?? 0, height: viewport.value?.view?.height ?? 0 }));
const vectorLength = computed(() => vectorLengthIn(size.value));
const { still, moving, vectorScales, solids } = useLayers(scene, scale, options, marks, vectorLength);

const analysed = computed(() => scene.value?.solved?.analysis);
// These do not read the scene itself, which changes with the cursor.
const [drawn, sweep] = [computed(() => scene.value?.linkage), computed(() => scene.value?.sweep)];
const stillPose = computed(() => (analysed.value ? undefined : scene.value?.pose));
const poses = computed(() => {
  if (drawn.value && analysed.value) return posesOver(drawn.value, analysed.value.series, FRAMED_POSES);
  return stillPose.value ? [stillPose.value] : [];
});
const extent = computed<Box>(() => {
  const others = [props.background, solids.value && solidsExtent(solids.value, poses.value)].filter((box) => !!box);
  if (others.length === 0) return reach.value;
  // A background takes the place of the empty page.
  const { links = [] } = drawn.value ?? {};
  const isBare = props.background && links.length < 2;
  const own = isBare ? links.flatMap(({ points }) => points.map(({ at }) => at)) : cornersOf(reach.value);
  return boxAround([...own, ...others.flatMap(cornersOf)]) ?? EMPTY_PAGE;
});
const footprints = computed(() => {
  const [linkage, solved] = [drawn.value, analysed.value];
  if (!linkage || !sweep.value) return [];
  return [
    ...footprintsOf(linkage, sweep.value, poses.value),
    ...(solved ? vectorFootprints(solved, vectorScales.value, size.value) : []),
  ];
});

// The empty page, which stands in until the first result, has no say in how the mechanism is framed.
watch(
  () => scene.value !== undefined,
  () => viewport.value?.fit(),
  { once: true, flush: 'post' },
);

function space(event: KeyboardEvent): void {
  if (event.defaultPrevented || !(event.target as Element).matches('[role=application]')) return;
  event.preventDefault();
  cursor.toggle();
}

/** Where the lettering and the toolbars are, in the drawing's millimetres. */
const occupied = computed<Box[]>(() => {
  const { view, covers = [] } = viewport.value ?? {};
  if (!view) return [];
  const middle = scaled(view.centre, 1 / view.scale);
  const labels = moving.value.flatMap((shape) => (shape.type === 'label' ? [labelBox(shape)] : []));
  return [...labels, ...covers.map((cover) => boxAt(middle, cover))];
});

defineExpose({ viewport, scene, occupied });
</script>

<template>
  <DrawingViewport
    ref="viewport"
    :label="COMMANDS['tab.mechanism'].label"
    :extent="extent"
    :footprints="footprints"
    grid="length"
    @pick="selection.select"
    @keydown.space="space"
  >
    <template v-if="background" #beneath="{ view }"><slot name="beneath" :view="view" /></template>
    <template #default="{ view }">
      <g :class="{ stale: scene?.dimmed }">
        <DrawingLayer :drawing="still" />
        <DrawingLayer :drawing="moving" pickable />
      </g>
      <slot :view="view" />
    </template>
    <template #overlay="{ view }">
      <DrawingKey :scales="vectorScales" />
      <DrawingControls :purpose="chosen" />
      <slot name="overlay" :view="view" />
    </template>
  </DrawingViewport>
</template>
