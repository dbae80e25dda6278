<script setup lang="ts">
import { onBeforeUnmount, reactive, ref, shallowRef } from 'vue';
import { DEFAULT_PIXELS, type ExportProgress } from '../../shared/api/methods/export.ts';
import type { Fault } from '../../shared/basics/fault.ts';
import { solidViewTexts } from '../../shared/basics/i18n/texts/underlay.ts';
import { VECTOR_KINDS } from '../../shared/presentation/drawing/mechanism/vectors.ts';
import CheckField from '../common/fields/CheckField.vue';
import SelectField from '../common/fields/SelectField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import NoticeLine from '../common/NoticeLine.vue';
import { saveMade } from '../common/save.ts';
import { api } from '../host/index.ts';
import { useDrawingOptions } from '../mechanism/drawing-options.ts';
import { useDocument } from '../stores/document.ts';
import { faultText } from '../stores/messages.ts';
import { t, useSettings } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';
import { animationTexts as texts, exportButton } from '../texts/export.ts';

const emit = defineEmits<{ close: [] }>();

const LAYERS = ['paths', ...VECTOR_KINDS] as const;
const SIZES = [480, DEFAULT_PIXELS, 1200, 1600].map((value) => ({
  value,
  label: texts.pixels({ count: String(value) }),
}));

/** It starts with what the Mechanism tab shows. */
const shown = reactive({ ...useDrawingOptions().options.mechanism });
const pixels = ref(DEFAULT_PIXELS);
const busy = ref(false);
const progress = shallowRef<ExportProgress>();
const faults = shallowRef<readonly Fault[]>([]);
const controller = new AbortController();

onBeforeUnmount(() => controller.abort());

async function start(): Promise<void> {
  const { text, name } = useDocument();
  const options = {
    paths: shown.paths,
    solids: shown.solids,
    vectors: VECTOR_KINDS.filter((kind) => shown[kind]),
    pixels: pixels.value,
  };
  [busy.value, progress.value, faults.value] = [true, undefined, []];
  const made = await api.export(
    { text, name, format: 'gif', options, display: useSettings().display },
    { signal: controller.signal, onProgress: (latest) => (progress.value = latest) },
  );
  busy.value = false;
  if (controller.signal.aborted) return;
  if (!made.ok) return void (faults.value = made.faults);
  emit('close');
  await saveMade(Promise.resolve(made));
}
</script>

<template>
  <ModalDialog :title="texts.title" @close="emit('close')">
    <p class="muted">{{ t(texts.hint) }}</p>
    <div :inert="busy">
      <CheckField v-model="shown.solids" :label="solidViewTexts.solids" :disabled="busy" />
      <CheckField v-for="layer in LAYERS" :key="layer" v-model="shown[layer]" :label="texts[layer]" :disabled="busy" />
    </div>
    <SelectField v-model="pixels" :inert="busy" :label="texts.size" :choices="SIZES" />
    <template v-if="busy">
      <progress v-bind="progress && { value: progress.done, max: progress.total }" :aria-label="t(texts.title)" />
      <p class="muted small numeric">{{ t(progress ? texts.frame(progress) : texts.solving) }}</p>
    </template>
    <NoticeLine v-for="(fault, i) in faults" :key="i" kind="bad" role="alert">{{ t(faultText(fault)) }}</NoticeLine>
    <template #actions>
      <button class="button" type="button" @click="emit('close')">{{ t(commonTexts.cancel) }}</button>
      <button class="button primary" type="button" :disabled="busy" @click="start">{{ t(exportButton) }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
progress {
  width: 100%;
}
</style>
