<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Draft } from '../../../shared/edit/draft.ts';
import { drawScheme } from '../../../shared/presentation/drawing/mechanism/scheme.ts';
import { sweepOver } from '../../../shared/presentation/drawing/mechanism/sweep.ts';
import DrawingLayer from '../../common/viewport/DrawingLayer.vue';
import DrawingViewport from '../../common/viewport/DrawingViewport.vue';
import type { WorldPointer } from '../../common/viewport/pointer.ts';
import type { Pivot } from '../../edit/dyads.ts';
import { groupTexts } from '../../texts/drawing-tools.ts';
import { onGrid, pointNear } from '../canvas/snap.ts';

/** The mechanism with the new group in colour. A click picks a point to attach to, or the place of a new support. */
const { before, after } = defineProps<{ before: Draft; after?: Draft }>();
const emit = defineEmits<{ pick: [pivot: Pivot] }>();
const viewport = useTemplateRef<InstanceType<typeof DrawingViewport>>('viewport');

const shown = computed(() => after ?? before);
const sweep = computed(() => sweepOver(shown.value.linkage, [shown.value.placements]));
const tones = computed(() =>
  shown.value.linkage.links.map((_, i) =>
    i < before.linkage.links.length ? undefined : i - before.linkage.links.length,
  ),
);

function press(pointer: WorldPointer): void {
  pointer.event.preventDefault();
  emit('pick', pointNear(before, pointer)?.point ?? [...onGrid(pointer, (viewport.value?.gridStep ?? 0) / 2)]);
}
</script>

<template>
  <DrawingViewport
    ref="viewport"
    v-slot="{ view }"
    :label="groupTexts.preview"
    :extent="sweep.extent"
    grid="length"
    @press="press"
  >
    <DrawingLayer
      :drawing="
        drawScheme(shown.linkage, shown.placements, { scale: view.scale, sweep, tones, centres: false, loads: false })
      "
    />
  </DrawingViewport>
</template>
