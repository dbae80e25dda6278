<script setup lang="ts">
import { Route } from '@lucide/vue';
import { computed } from 'vue';
import type { Vector } from '../../../shared/basics/geometry.ts';
import { own } from '../../../shared/basics/names.ts';
import { worldPoints, type Draft } from '../../../shared/edit/draft.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import { pointPath } from '../../edit/draw.ts';
import { canDrivePoint, drivePoint } from '../../edit/drive-point.ts';
import { movePoint, type Reshaped } from '../../edit/reshape.ts';
import { useResultViews } from '../../results/views.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { useTabs } from '../../app/tabs.ts';
import { driverPanelTexts } from '../../texts/driver-editing.ts';
import { panelTexts } from '../../texts/editor.ts';
import FormField from '../../form/FormField.vue';
import { useEditor } from '../store.ts';
import MeasureField from './MeasureField.vue';

/** Where a point is in the world, and, unless `brief`, in the axes of each link that carries it. */
const { name, brief } = defineProps<{ name: string; brief?: boolean }>();
const [document, editor] = [useDocument(), useEditor()];

const carriers = computed(() =>
  Object.entries(document.project.linkage?.links ?? {}).flatMap(([link, { points }]) => {
    const label = link === FRAME ? panelTexts.onFrame({ point: name }) : panelTexts.onLink({ point: name, link });
    return own(points, name) && (!brief || link === FRAME)
      ? [{ link, field: { path: pointPath(link, name), label } }]
      : [];
  }),
);
const fixed = computed(() => carriers.value.some(({ link }) => link === FRAME));
const place = computed(() => (fixed.value ? undefined : editor.draft && worldPoints(editor.draft).get(name)));

function move(draft: Draft, [x, y]: Vector, axis: number, to: number): Reshaped {
  return movePoint({ draft, point: name, groups: editor.solved?.structure.groups }, axis === 0 ? [to, y] : [x, to]);
}

const [tabs, views] = [useTabs(), useResultViews()];

function prescribe(): void {
  if (!editor.draw((draft) => drivePoint(draft, name))) return;
  views.chosen.motion = 'timing';
  tabs.show('motion');
}
</script>

<template>
  <MeasureField
    v-for="(coordinate, axis) in place"
    :key="axis"
    quantity="length"
    :label="panelTexts.atStart({ axis: 'xy'[axis], point: name })"
    :value="coordinate"
    :apply="(draft, to) => move(draft, place!, axis, to)"
  />
  <FormField v-for="{ link, field } in carriers" :key="link" v-bind="field" />
  <button
    v-if="editor.draft && canDrivePoint(editor.draft, name)"
    type="button"
    class="button quiet"
    :title="t(driverPanelTexts.drivePointHint)"
    @click="prescribe"
  >
    <Route class="muted" />{{ t(driverPanelTexts.drivePoint) }}
  </button>
</template>

<style scoped>
.button {
  justify-content: flex-start;
}
</style>
