<script setup lang="ts">
import { ImagePlus, Link2, Move, RotateCcw, Ruler, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { boxAround } from '../../../shared/basics/geometry.ts';
import { own } from '../../../shared/basics/names.ts';
import { centreOf, EMPTY_BOX } from '../../../shared/presentation/drawing/bounds.ts';
import CheckField from '../../common/fields/CheckField.vue';
import FieldRow from '../../common/fields/FieldRow.vue';
import SelectField from '../../common/fields/SelectField.vue';
import IconButton from '../../common/IconButton.vue';
import NoticeLine from '../../common/NoticeLine.vue';
import { placeUnderlay, removeUnderlay, underlayCorners } from '../../edit/underlays.ts';
import FormField from '../../form/FormField.vue';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { underlayTexts as texts, underlayToolTexts } from '../../texts/underlay.ts';
import type { ToolId } from '../canvas/tools/tools.ts';
import { useEditor } from '../store.ts';
import { hasLines, hasPicture, opacityOf } from './look.ts';
import { useUnderlays } from './store.ts';

/** The settings and the tools of one underlay at a time. `leave` means that the work continues on the drawing. */
const emit = defineEmits<{ leave: [] }>();
const [document, editor, underlays] = [useDocument(), useEditor(), useUnderlays()];

const GESTURE = 'underlay-opacity';

const name = computed({
  get: () => underlays.names.find((one) => one === underlays.chosen) ?? underlays.names.at(-1) ?? '',
  set: (chosen) => (underlays.chosen = chosen),
});
const entry = computed(() => own(document.project.underlays, name.value));
const choices = computed(() => underlays.names.map((value) => ({ value, label: value })));

const actions = computed(() => {
  const hasLinks = (editor.draft?.linkage.links.length ?? 0) > 1;
  const attach = { id: 'attachOutline', icon: Link2, label: underlayToolTexts.attach, disabled: !hasLinks } as const;
  return [
    { id: 'scaleUnderlay', icon: Ruler, label: underlayToolTexts.scale, disabled: false },
    { id: 'moveUnderlay', icon: Move, label: underlayToolTexts.move, disabled: false },
    { id: 'alignUnderlay', icon: RotateCcw, label: underlayToolTexts.align, disabled: false },
    ...(entry.value?.lines === undefined ? [] : [attach]),
  ] as const;
});

const set = (key: string, value: unknown, gesture?: string): boolean =>
  document.set(['underlays', name.value, key], value, gesture);

/** It turns about its middle, so that it stays in view. */
function turnTo(angle: number | undefined, gesture?: string): void {
  const { value: before = {} } = entry;
  const middle = centreOf(boxAround(underlayCorners(before)) ?? EMPTY_BOX);
  const turn = (angle ?? 0) - (before.angle ?? 0);
  document.edit((project) => placeUnderlay(project, name.value, middle, middle, turn), gesture);
}

function use(tool: ToolId): void {
  emit('leave');
  void underlays.use(tool, name.value);
}
</script>

<template>
  <template v-if="entry">
    <div class="row">
      <SelectField v-model="name" class="spacer" bare :label="texts.underlay" :choices="choices" />
      <IconButton
        :icon="Trash2"
        :label="texts.remove"
        @click="document.edit((project) => removeUnderlay(project, name))"
      />
    </div>
    <NoticeLine v-if="!hasPicture(entry) && !hasLines(entry)" kind="bad">{{ t(texts.damaged) }}</NoticeLine>
    <CheckField
      :model-value="!entry.hidden"
      :label="texts.shown"
      @update:model-value="set('hidden', $event ? undefined : true)"
    />
    <FieldRow v-slot="{ control }" :label="texts.opacity">
      <input
        v-bind="control"
        type="range"
        min="0.05"
        max="1"
        step="0.05"
        :value="opacityOf(entry)"
        @input="set('opacity', ($event.target as HTMLInputElement).valueAsNumber, GESTURE)"
        @change="document.endGesture(GESTURE)"
      />
    </FieldRow>
    <FormField :path="['underlays', name, 'angle']" :write="turnTo" />
    <button
      v-for="{ id, icon, label, disabled } in actions"
      :key="id"
      type="button"
      class="button"
      :disabled="disabled || entry.hidden"
      @click="use(id)"
    >
      <component :is="icon" />{{ t(label) }}
    </button>
    <div class="menu-separator" />
  </template>
  <p v-else class="muted small">{{ t(texts.hint) }}</p>
  <button type="button" class="button" @click="(emit('leave'), underlays.pick())">
    <ImagePlus />{{ t(texts.add) }}
  </button>
</template>

<style scoped>
.button:not(.icon) {
  flex: none;
  justify-content: start;
}

[type='range'] {
  width: 100%;
}
</style>
