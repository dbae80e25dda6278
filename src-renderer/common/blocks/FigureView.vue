<script setup lang="ts">
import { Ellipsis, Maximize2 } from '@lucide/vue';
import { ref, useTemplateRef } from 'vue';
import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Figure } from '../../../shared/presentation/content/blocks.ts';
import { t } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import IconButton from '../IconButton.vue';
import MenuButton from '../MenuButton.vue';
import ModalDialog from '../ModalDialog.vue';
import { useLastSeen } from '../observers.ts';
import FigureCanvas from './FigureCanvas.vue';
import { pictureActions } from './save-picture.ts';

/** A figure in a card. An ancestor may set `--figure-height`. */
const { figure } = defineProps<{ figure: Figure }>();
defineEmits<{ pick: [at: Vector] }>();

const menu = [pictureActions(() => figure)];
const enlarged = ref(false);
const seen = useLastSeen(useTemplateRef('card'), () => figure);
</script>

<template>
  <figure ref="card" class="figure card" :data-block="figure.id" :aria-label="t(figure.title)">
    <figcaption class="card-header">
      <h3>{{ t(figure.title) }}</h3>
      <IconButton :icon="Maximize2" :label="commonTexts.enlarge" @click="enlarged = true" />
      <MenuButton :label="commonTexts.more" :icon="Ellipsis" icon-only :menu="menu" align="end" />
    </figcaption>
    <FigureCanvas class="canvas" :figure="seen" in-page @pick="$emit('pick', $event)" />
    <ModalDialog v-if="enlarged" :title="figure.title" :width="1600" :height="1000" @close="enlarged = false">
      <FigureCanvas class="card" :figure="figure" @pick="$emit('pick', $event)" />
    </ModalDialog>
  </figure>
</template>

<style scoped>
.figure > .canvas {
  flex: 1 1 var(--figure-height, 320px);
  border-radius: 0 0 8px 8px;
}
</style>
