<script setup lang="ts">
import { computed, defineAsyncComponent, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { boxAround, distance, scaled, type Vector } from '../../../shared/basics/geometry.ts';
import { pointsOf } from '../../../shared/kinematics/pose.ts';
import { contains, cornersOf } from '../../../shared/presentation/drawing/bounds.ts';
import { line } from '../../../shared/presentation/drawing/marks.ts';
import { sweepOver } from '../../../shared/presentation/drawing/mechanism/sweep.ts';
import type { Drawing, Part } from '../../../shared/presentation/drawing/shapes.ts';
import { arrowOf } from '../../common/keys.ts';
import { seenBox, stillFits } from '../../common/viewport/camera.ts';
import DrawingLayer from '../../common/viewport/DrawingLayer.vue';
import type { WorldPointer } from '../../common/viewport/pointer.ts';
import { shownUnderlays } from '../../edit/underlays.ts';
import { keyName } from '../../host/shortcuts.ts';
import { useDrawingOptions } from '../../mechanism/drawing-options.ts';
import MechanismView from '../../mechanism/MechanismView.vue';
import type { Scene } from '../../mechanism/scene.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useCursor } from '../../stores/cursor.ts';
import { useDocument } from '../../stores/document.ts';
import { useSelection } from '../../stores/selection.ts';
import { t } from '../../stores/settings.ts';
import { useArrangement } from '../arrangement.ts';
import { useEditor } from '../store.ts';
import { useSubject } from '../subject.ts';
import UnderlayImage from '../underlay/UnderlayImage.vue';
import { useUnderlayView } from '../underlay/use-underlay-view.ts';
import { curveHandles, drawHandles } from './curve-handles.ts';
import DimensionLayer from './DimensionLayer.vue';
import DrawingMenu from './DrawingMenu.vue';
import EntryBar from './EntryBar.vue';
import GuideLine from './GuideLine.vue';
import { linkLines } from './link-lines.ts';
import { onGrid, pixelSize } from './snap.ts';
import ToolPalette from './ToolPalette.vue';
import { markers, PREVIEW_PEN } from './tools/marks.ts';
import { useDiagnosis } from './use-diagnosis.ts';
import { useDrag } from './use-drag.ts';
import { useTools } from './use-tools.ts';

/** The drawing of the mechanism, with the tools that change it. */
const GroupDialog = defineAsyncComponent(() => import('../group/GroupDialog.vue'));

/** Pixels from its press at which a release counts as a click of its own, so that a link can be drawn in one stroke. */
const STROKE = 12;
/** Millimetres round the mechanism for its dimensions. */
const MARGIN = 22;
/** Links at fault get a halo here, so that their own colour can still show the selection. */
const NOTHING: readonly Part[] = [];

const [document, analysis, cursor] = [useDocument(), useAnalysis(), useCursor()];
const [editor, subject, tools, diagnosis] = [useEditor(), useSubject(), useTools(), useDiagnosis()];
const drawing = useTemplateRef<InstanceType<typeof MechanismView>>('drawing');
const entryBar = useTemplateRef<InstanceType<typeof EntryBar>>('entryBar');
const shown = computed<Scene | undefined>(() => drawing.value?.scene);
const drag = useDrag(shown);
const arrangement = useArrangement();
const underlays = useUnderlayView(computed(() => drawing.value?.viewport));
const addingGroup = ref(false);

/** The links as they stand, where the results are late for a tool, or are those of other links. */
const ownScene = computed<(Scene & { opening: unknown }) | undefined>((last) => {
  const { opening } = document;
  // While a value is bad, they stay as they last stood.
  if (!editor.draft) return last && last.opening === opening ? { ...last, dimmed: true } : undefined;
  const ids = (links: object = {}): string => JSON.stringify(Object.keys(links));
  const [was, is] = [analysis.result?.project.linkage, document.project.linkage];
  const rebuilt =
    analysis.faults.length > 0 && (ids(was?.links) !== ids(is?.links) || ids(was?.joints) !== ids(is?.joints));
  const handled = tools.id !== undefined || (drag.held.value !== undefined && analysis.faults.length > 0);
  if (!(rebuilt || handled) || (editor.solved && analysis.faults.length === 0)) return undefined;
  const { linkage, placements } = editor.draft;
  return { linkage, pose: placements, sweep: sweepOver(linkage, [placements]), opening };
});

/** Once a tool has been used the view stays where it is, so that there is still room to draw in. */
const drawnOn = ref(false);
const hold = computed(() => drawnOn.value || drag.held.value !== undefined);
const focus = (): void => drawing.value?.viewport?.focus();

function gridStep({ altKey }: { altKey: boolean }): number {
  return tools.snapping && !altKey ? (drawing.value?.viewport?.gridStep ?? 0) / 2 : 0;
}

let strokeFrom: Vector | undefined;

function press(pointer: WorldPointer): void {
  if (!tools.id) return void (drag.press(pointer) && pointer.event.preventDefault());
  pointer.event.preventDefault();
  const first = tools.spots.length === 0;
  tools.point(pointer, gridStep(pointer.event));
  tools.place();
  strokeFrom = first && tools.spots.length === 1 ? pointer.at : undefined;
}

function move(pointer: WorldPointer): void {
  if (tools.id) tools.point(pointer, gridStep(pointer.event));
  else drag.move(pointer, gridStep(pointer.event));
}

function release(pointer: WorldPointer): void {
  const stroked = strokeFrom && distance(strokeFrom, pointer.at) > STROKE * pixelSize(pointer);
  strokeFrom = undefined;
  if (stroked && pointer.event.type === 'pointerup') press(pointer);
  drag.release();
}

/** Where the context menu was opened. */
const menuAt = ref<Vector>();

/** The menu acts on the part under the pointer, unless there is a box selection. */
function context(pointer: WorldPointer): void {
  tools.take(undefined);
  menuAt.value = onGrid(pointer, gridStep(pointer.event));
  if (pointer.part && arrangement.boxed.length === 0) selection.select(pointer.part);
}

function shortcut(event: KeyboardEvent): void {
  const run = { A: arrangement.selectAll, C: arrangement.copy, V: arrangement.paste }[keyName(event)];
  if (!run || event.shiftKey || event.altKey) return;
  event.preventDefault();
  tools.take(undefined);
  run();
}

/** Runs before the viewport's own keys, which pan where no point is selected. */
function key(event: KeyboardEvent): void {
  if (!(event.target as Element).matches('[role=application]')) return;
  if (event.ctrlKey || event.metaKey) return shortcut(event);
  const [arrow, point] = [arrowOf(event), subject.point];
  if (event.key === 'Escape') {
    if (drag.held.value) drag.cancel();
    else if (tools.id) tools.back();
    else arrangement.select([]);
  } else if (event.key === 'Enter' && tools.id) (tools.mayEnd ? tools.end : tools.place)();
  else if (event.key === 'Delete' || event.key === 'Backspace') arrangement.discard();
  else if (arrow && (point !== undefined || arrangement.boxed.length > 0) && !tools.id) {
    const step = (drawing.value?.viewport?.gridStep ?? 0) / (event.shiftKey ? 1 : 10);
    const shift = scaled([arrow[0], -arrow[1]], step);
    if (point === undefined) arrangement.transform({ shift }, 'drag');
    else drag.nudge(point, shift);
  } else {
    entryBar.value?.startTyping(event);
    if (window.document.activeElement !== event.target) event.stopPropagation();
    return;
  }
  event.preventDefault();
}

const { options } = useDrawingOptions();
/** Whether the latest change came from a dimension, which may leave the mechanism far smaller than it was drawn. */
const dimensioned = ref(false);

/** A view that is held still gives way to a typed size or a motion that would leave it. */
watch(
  () => shown.value?.sweep.extent,
  (extent, before) => {
    const viewport = drawing.value?.viewport;
    const seen = drawnOn.value && !drag.held.value && viewport?.view && seenBox(viewport.view);
    if (seen && extent && !contains(seen, extent) && (!before || contains(seen, before))) {
      viewport?.fit();
      // From now on it follows the motion, which may well become smaller again.
      drawnOn.value = tools.id !== undefined;
    } else if (dimensioned.value && extent && viewport?.view && !stillFits(viewport.view, extent, MARGIN))
      viewport.fit();
  },
  { flush: 'post' },
);
watch(
  () => cursor.playing,
  (playing) => playing && tools.take(undefined),
);
watch(
  () => document.leanText,
  () => ([drag.obstacle.value, dimensioned.value] = [undefined, false]),
  { flush: 'sync' },
);
watch(
  () => tools.id,
  (id) => {
    drawnOn.value = true;
    if (id && arrangement.boxed.length > 0) arrangement.select([]);
  },
);
onUnmounted(() => tools.take(undefined));

const selection = useSelection();
const handles = computed(() =>
  shown.value ? curveHandles(shown.value.linkage, shown.value.pose, selection.part) : [],
);
const aimedLinks = computed(() => tools.outline.flatMap(({ link }) => link ?? []));
const halos = computed(() => {
  const { loose = [], locked = [] } = diagnosis.value ?? {};
  const blamed = diagnosis.value?.fault ? [] : analysis.faults.flatMap(({ links = [] }) => links);
  return {
    loose,
    locked: [...locked, ...(diagnosis.value ? blamed : [])],
    aimed: [...aimedLinks.value, ...arrangement.links],
  };
});

/** Rings round the points of the box selection, and the box while it is being drawn. */
function boxMarks(scale: number): Drawing {
  const places = shown.value ? [...pointsOf(shown.value.linkage, shown.value.pose)] : [];
  const spots = places.flatMap(([point, at]) => (arrangement.boxed.includes(point) ? [{ point, at }] : []));
  const box = boxAround(drag.box.value?.map((at) => scaled(at, 1 / scale)) ?? []);
  const corners = box ? cornersOf(box) : [];
  return [
    ...markers(spots, scale),
    ...(box ? [line([...corners, corners[0]], { ...PREVIEW_PEN, dash: 'dashed' })] : []),
  ];
}
</script>

<template>
  <div class="editor">
    <ToolPalette @group="addingGroup = editor.ready()" @taken="focus" />
    <div class="sheet" :class="{ drawing: tools.id }">
      <DrawingMenu :at="menuAt" @leave="focus">
        <MechanismView
          ref="drawing"
          :scene="ownScene"
          :hold="hold"
          :margin="options.mechanism.dimensions ? MARGIN : undefined"
          :faulty="NOTHING"
          :background="underlays.extent"
          @press="press"
          @context="context"
          @pick="(part: Part | undefined) => part || arrangement.boxed.length === 0 || arrangement.select([])"
          @move="move"
          @release="release"
          @pointerleave="tools.point(undefined)"
          @keydown.capture="key"
          @keyup="drag.held.value || drag.release()"
        >
          <template #beneath="{ view }">
            <UnderlayImage
              v-for="[name, entry] in shownUnderlays(document.project)"
              :key="name"
              :entry="entry"
              :scale="view.scale"
            />
          </template>
          <template #default="{ view }">
            <template v-for="(links, name) in halos" :key="name">
              <DrawingLayer
                v-if="shown && links.length > 0"
                class="halo"
                :class="name"
                :drawing="linkLines(shown, links, view.scale)"
              />
            </template>
            <DrawingLayer
              v-if="tools.tool && editor.draft"
              class="preview"
              :drawing="tools.tool.preview(tools.outline, view.scale, editor.draft, tools.entry.mode)"
            />
            <DrawingLayer
              v-else-if="drag.box.value || arrangement.boxed.length > 0"
              class="preview"
              :drawing="boxMarks(view.scale)"
            />
            <DrawingLayer v-else-if="handles.length > 0" class="preview" :drawing="drawHandles(handles, view.scale)" />
          </template>
          <template #overlay="{ view }">
            <DimensionLayer
              v-if="shown && options.mechanism.dimensions && !cursor.playing"
              :scene="shown"
              :view="view"
              :occupied="drawing?.occupied ?? []"
              :passive="tools.id !== undefined || drag.held.value?.moved === true"
              @changed="dimensioned = true"
              @leave="focus"
            />
            <p v-if="tools.prompt" class="prompt" role="status">{{ t(tools.prompt) }}</p>
          </template>
        </MechanismView>
      </DrawingMenu>
      <EntryBar ref="entryBar" class="bar" @leave="focus" />
      <GuideLine :diagnosis="diagnosis" :obstacle="drag.obstacle.value" />
    </div>
    <GroupDialog v-if="addingGroup && editor.draft" :draft="editor.draft" @close="addingGroup = false" />
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex: 1;
  min-height: 0;
}

.sheet {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

/* It follows the drawing in the order of the Tab key, and is shown above it. */
.bar {
  order: -1;
}

.sheet.drawing :deep(.surface),
.sheet.drawing :deep(.surface [data-part-type]) {
  cursor: crosshair;
}

.sheet :deep(.key) {
  max-width: max(120px, 100% - 417px);
}

.prompt {
  position: absolute;
  top: 44px;
  left: 8px;
  max-width: calc(100% - 16px);
  padding: 4px 10px;
  border-radius: var(--radius);
  background: var(--accent);
  color: var(--on-accent);
  pointer-events: none;
}

.halo,
.preview {
  pointer-events: none;
}

.halo {
  color: var(--tone-warning);
  opacity: 0.22;
}

.halo.locked {
  color: var(--danger);
}

.halo.aimed {
  color: var(--accent);
}

.halo :deep(*) {
  fill: none;
  stroke: currentColor;
  stroke-width: 3.6px;
}
</style>
