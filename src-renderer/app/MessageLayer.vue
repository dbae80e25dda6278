<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import IconButton from '../common/IconButton.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NoticeLine from '../common/NoticeLine.vue';
import { faultText, useMessages } from '../stores/messages.ts';
import { t } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';

const MOST_FAULTS = 8;

const messages = useMessages();
const question = computed(() => messages.questions.at(0));
const buttons = useTemplateRef<HTMLButtonElement[]>('buttons');

// Enter gives the safe answer, which is the last.
watch(
  () => buttons.value?.at(-1),
  (button) => button?.focus(),
  { flush: 'post' },
);
</script>

<template>
  <ModalDialog v-if="question" :key="t(question.title)" :title="question.title" @close="question.reply(undefined)">
    <p v-for="(line, i) in question.lines" :key="i">{{ t(line) }}</p>
    <ul v-if="question.list">
      <li v-for="(item, i) in question.list" :key="i">{{ t(item) }}</li>
    </ul>
    <NoticeLine v-for="(fault, i) in question.faults?.slice(0, MOST_FAULTS)" :key="i" kind="bad">
      {{ t(faultText(fault)) }}
    </NoticeLine>
    <template #actions>
      <button
        v-for="(answer, i) in question.answers"
        ref="buttons"
        :key="i"
        type="button"
        class="button"
        :class="answer.style"
        @click="question.reply(answer.value)"
      >
        {{ t(answer.label) }}
      </button>
    </template>
  </ModalDialog>
  <div class="toast" aria-live="polite">
    <NoticeLine v-if="messages.toast" :kind="messages.toast.kind">
      {{ t(messages.toast.words) }}
      <template #actions><IconButton :icon="X" :label="commonTexts.close" @click="messages.dismiss" /></template>
    </NoticeLine>
  </div>
</template>

<style scoped>
ul {
  display: grid;
  gap: 6px;
  margin: 0;
  padding-left: 18px;
  list-style: disc;
}

.toast {
  position: fixed;
  z-index: 40;
  right: 16px;
  /* Above the status line and the strip of headline figures, whose labels may take three lines. */
  bottom: calc(var(--status-height, 26px) + 86px);
  max-width: 520px;
}

.toast > * {
  box-shadow: var(--shadow);
}
</style>
