<script setup lang="ts">
import { ArrowLeftRight, Check, CornerDownLeft, Magnet } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { joined } from '../../../shared/basics/i18n/text.ts';
import { rounded, worldPoints } from '../../../shared/edit/draft.ts';
import type { Choice } from '../../common/choice.ts';
import QuantityField from '../../common/fields/QuantityField.vue';
import SelectField from '../../common/fields/SelectField.vue';
import IconButton from '../../common/IconButton.vue';
import { useAnalysis } from '../../stores/analysis.ts';
import { t } from '../../stores/settings.ts';
import { entryTexts } from '../../texts/drawing-tools.ts';
import { kindTexts } from '../../texts/editor.ts';
import { useEditor } from '../store.ts';
import UnderlayButton from '../underlay/UnderlayButton.vue';
import { useTools, type ToolTarget, type Typed } from './use-tools.ts';

/** The keyboard's way of doing what the pointer does: the tool's next spot, chosen from a list or typed. */
const emit = defineEmits<{ leave: [] }>();
const [tools, editor, analysis] = [useTools(), useEditor(), useAnalysis()];
const bar = useTemplateRef('bar');

const targets = computed<Choice<ToolTarget>[]>(() => {
  const { draft } = editor;
  const { wanted } = tools;
  if (!draft || (wanted !== 'place' && wanted !== 'link' && wanted !== 'guide' && wanted !== 'carrier')) return [];
  const points = wanted === 'place' ? [...worldPoints(draft).keys()] : [];
  return [
    { value: {}, label: entryTexts.noTarget[wanted] },
    ...points.map((point) => ({ value: { point }, label: joined([point, kindTexts.point.one], ' · ') })),
    ...draft.linkage.links
      .slice(1)
      .map(({ id }) => ({ value: { link: id }, label: joined([id, kindTexts.link.one], ' · ') })),
  ];
});

const fields = computed<(keyof Typed)[]>(() => {
  const { point, link } = tools.entry.target;
  const isPlaceless = tools.wanted === 'link' || tools.wanted === 'carrier' || tools.wanted === 'size';
  if (isPlaceless || point !== undefined || (tools.wanted === 'guide' && link !== undefined)) return [];
  return tools.turning ? ['angle'] : tools.inPolar ? ['length', 'angle'] : ['x', 'y'];
});

function reading(key: keyof Typed): number | undefined {
  const value = tools.readings[key];
  return value && rounded(value, key === 'angle' ? 100 : Math.max(Math.abs(value), 1e-6), 4);
}

const focusFirst = (selector: string): void => bar.value?.querySelector<HTMLElement>(selector)?.focus();

async function place(): Promise<void> {
  if (analysis.unreadable.size > 0) return;
  tools.place();
  await nextTick();
  if (tools.id) focusFirst('select, input');
  else emit('leave');
}

function back(): void {
  tools.back();
  emit('leave');
}

function switchCoordinates(): void {
  tools.relative = !tools.relative;
  tools.typed = {};
}

/** A number that is typed while the list has the focus belongs in the first field. */
function startTyping(event: KeyboardEvent): void {
  if (/^[\d.,-]$/.test(event.key) && !event.ctrlKey && !event.metaKey) focusFirst('input');
}

defineExpose({ startTyping });
</script>

<template>
  <div class="toolbar">
    <div
      v-if="tools.tool"
      ref="bar"
      class="entry row spacer"
      role="group"
      :aria-label="t(entryTexts.title)"
      @keydown.enter="($event.target as Element).matches('button') || ($event.preventDefault(), place())"
      @keydown.esc="back"
    >
      <SelectField
        v-if="tools.tool.modeLabel && tools.spots.length === 0"
        v-model="tools.entry.mode"
        class="target"
        bare
        :label="tools.tool.modeLabel"
        :choices="tools.modes"
      />
      <SelectField
        v-if="targets.length > 0"
        v-model="tools.entry.target"
        class="target"
        bare
        :label="entryTexts.target"
        :choices="targets"
        @keydown="startTyping"
      />
      <QuantityField
        v-for="key in fields"
        :key="key"
        v-model="tools.typed[key]"
        optional
        :label="entryTexts[key]"
        :quantity="key === 'angle' ? 'angle' : 'length'"
        :placeholder="reading(key)"
      />
      <QuantityField
        v-if="tools.step?.magnitude"
        :key="tools.spots.length"
        v-model="tools.entry.magnitude"
        optional
        :label="tools.step.magnitude.label ?? entryTexts.magnitude"
        :quantity="tools.step.magnitude.quantity"
        :placeholder="tools.step.magnitude.fallback"
      />
      <IconButton
        v-if="tools.measuresFromLast && fields.length > 1"
        :icon="ArrowLeftRight"
        :label="tools.relative ? entryTexts.useCoordinates : entryTexts.usePolar"
        @click="switchCoordinates"
      />
      <IconButton :icon="CornerDownLeft" :label="entryTexts.place" keys="Enter" @click="place" />
      <IconButton v-if="tools.mayEnd" :icon="Check" :label="entryTexts.end" @click="(tools.end(), emit('leave'))" />
    </div>
    <p v-else class="hint muted small spacer">{{ t(entryTexts.selecting) }}</p>
    <UnderlayButton v-if="!tools.tool" />
    <IconButton
      :icon="Magnet"
      :label="entryTexts.snap"
      :pressed="tools.snapping"
      @click="tools.snapping = !tools.snapping"
    />
  </div>
</template>

<style scoped>
.toolbar {
  z-index: 2;
  height: 40px;
}

p {
  padding-left: 4px;
}

.hint {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.3;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.entry {
  gap: 2px;
  min-width: 0;
}

.entry .field {
  grid-template-columns: auto minmax(44px, 96px);
  column-gap: 5px;
  margin-right: 6px;
}

.entry .target {
  grid-template-columns: minmax(60px, 132px);
}

.entry :deep(label) {
  white-space: nowrap;
}

.entry :deep(.remark) {
  position: absolute;
  top: 32px;
  width: max-content;
  max-width: 260px;
  padding: 3px 7px;
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}
</style>
