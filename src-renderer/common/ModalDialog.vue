<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { t } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';
import IconButton from './IconButton.vue';

/** Open for as long as it is mounted. Sizes are in pixels, and give way to a smaller window. */
const { width = 440 } = defineProps<{ title: Filler; width?: number; height?: number }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <DialogRoot open @update:open="$emit('close')">
    <DialogPortal>
      <DialogOverlay class="overlay" />
      <DialogContent
        class="dialog"
        :style="{ width: `${width}px`, height: height && `${height}px` }"
        :aria-describedby="undefined"
      >
        <DialogTitle class="title">{{ t(title) }}</DialogTitle>
        <div class="body scroll stack"><slot /></div>
        <footer v-if="$slots.actions" class="row"><slot name="actions" /></footer>
        <IconButton class="close" :icon="X" :label="commonTexts.close" @click="$emit('close')" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.overlay {
  position: fixed;
  z-index: 20;
  inset: 0;
  background: rgb(10 15 25 / 42%);
}

.dialog {
  position: fixed;
  z-index: 20;
  top: 50%;
  left: 50%;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  border-radius: 10px;
  outline: none;
  background: var(--panel);
  box-shadow: var(--shadow);
  translate: -50% -50%;
}

.title {
  padding: 14px 48px 8px 18px;
  font-size: 15px;
  overflow-wrap: anywhere;
}

.body {
  flex: 1 1 auto;
  padding: 4px 18px 16px;
}

footer {
  justify-content: flex-end;
  gap: 8px;
  padding: 0 18px 16px;
}

.close {
  position: absolute;
  top: 10px;
  right: 10px;
}
</style>
