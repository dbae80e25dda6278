<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Figure } from '../../../shared/presentation/content/blocks.ts';
import { scaleStatement } from '../../../shared/presentation/drawing/scale.ts';
import type { Part } from '../../../shared/presentation/drawing/shapes.ts';
import { useSelection } from '../../stores/selection.ts';
import { useSettings } from '../../stores/settings.ts';
import SymbolText from '../SymbolText.vue';
import DrawingLayer from '../viewport/DrawingLayer.vue';
import DrawingViewport from '../viewport/DrawingViewport.vue';

/** A figure that fills its parent, with zoom and pan, and its scale factor. */
const { figure } = defineProps<{ figure: Figure; inPage?: boolean }>();
/** A click, in stored values. */
const emit = defineEmits<{ pick: [at: Vector] }>();
const [settings, selection] = [useSettings(), useSelection()];
const viewport = useTemplateRef<InstanceType<typeof DrawingViewport>>('viewport');

const scale = computed<number | undefined>(() => viewport.value?.view?.scale);
const drawing = computed(() => (scale.value ? figure.draw(scale.value, settings.display) : []));

function pick(part: Part | undefined, at: Vector): void {
  if (part) selection.select(part);
  emit('pick', at);
}
</script>

<template>
  <DrawingViewport
    ref="viewport"
    :key="figure.id"
    :label="figure.title"
    :extent="figure.extent"
    :margin="figure.margin ?? 12"
    :rounded="figure.measures?.quantity"
    :in-page="inPage"
    @pick="pick"
  >
    <DrawingLayer :drawing="drawing" />
    <template #overlay="{ view }">
      <SymbolText
        v-if="figure.measures"
        class="factor muted small numeric"
        :symbol="scaleStatement(figure.measures.symbol, view.scale, figure.measures.quantity, settings.display)"
      />
    </template>
  </DrawingViewport>
</template>

<style scoped>
.factor {
  position: absolute;
  bottom: 8px;
  left: var(--gap);
  pointer-events: none;
}
</style>
