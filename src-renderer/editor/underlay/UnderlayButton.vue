<script setup lang="ts">
import { Image, ImagePlus } from '@lucide/vue';
import { ref, watch } from 'vue';
import PopoverButton from '../../common/PopoverButton.vue';
import { t } from '../../stores/settings.ts';
import { underlayTexts } from '../../texts/underlay.ts';
import { useUnderlays } from './store.ts';
import UnderlayPanel from './UnderlayPanel.vue';

/** Asks for a file while there is no underlay, and opens their panel after that. */
const underlays = useUnderlays();
const open = ref(false);

watch(
  () => underlays.names.length > 0,
  () => (open.value = false),
);
</script>

<template>
  <button
    v-if="underlays.names.length === 0"
    type="button"
    class="button quiet"
    :title="t(underlayTexts.addTip)"
    @click="underlays.pick"
  >
    <ImagePlus />{{ t(underlayTexts.underlay) }}
  </button>
  <PopoverButton
    v-else
    v-model:open="open"
    :icon="Image"
    :label="underlayTexts.underlay"
    :caption="underlayTexts.underlay"
  >
    <UnderlayPanel @leave="open = false" />
  </PopoverButton>
</template>
