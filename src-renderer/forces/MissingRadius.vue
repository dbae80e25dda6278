<script setup lang="ts">
import { computed } from 'vue';
import { quotedList } from '../../shared/basics/i18n/text.ts';
import { frictionTexts } from '../../shared/basics/i18n/texts/link-inputs.ts';
import { formatQuantity } from '../../shared/basics/units/display.ts';
import { lacksRadius, setInJoints, typicalPinRadius } from '../../shared/edit/friction.ts';
import NoticeLine from '../common/NoticeLine.vue';
import { useEditor } from '../editor/store.ts';
import { t, useSettings } from '../stores/settings.ts';

/** Asks for the radius of a pin that has friction, or without `joint` of all such pins, and offers a typical one. */
const { joint } = defineProps<{ joint?: string }>();
const [editor, settings] = [useEditor(), useSettings()];

const linkage = computed(() => editor.draft?.linkage);
const pins = computed(() =>
  (linkage.value?.joints ?? []).flatMap((one) => (lacksRadius(one) && (joint ?? one.id) === one.id ? [one.id] : [])),
);
const radius = computed(() => typicalPinRadius(linkage.value?.size ?? 1));

const accept = (): boolean => editor.change((project) => setInJoints(project, 'radius', radius.value, pins.value));
</script>

<template>
  <NoticeLine v-if="pins.length > 0" class="small" kind="warning" role="status">
    <p>{{ t(frictionTexts.needsRadius({ pins: quotedList(pins) })) }}</p>
    <button type="button" class="button" @click="accept">
      {{ t(frictionTexts.useRadius({ radius: formatQuantity(radius, 'length', settings.display) })) }}
    </button>
  </NoticeLine>
</template>

<style scoped>
.button {
  margin-top: 4px;
}
</style>
