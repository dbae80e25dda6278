<script setup lang="ts">
import { FlipVertical2, RulerDimensionLine, Shapes, SlidersHorizontal, Spline } from '@lucide/vue';
import { computed } from 'vue';
import { gravityTexts } from '../../shared/basics/i18n/texts/link-inputs.ts';
import { solidViewTexts } from '../../shared/basics/i18n/texts/underlay.ts';
import { VECTOR_KINDS, VECTOR_LOOKS } from '../../shared/presentation/drawing/mechanism/vectors.ts';
import { THEME } from '../../shared/presentation/drawing/style.ts';
import { movingPoints } from '../../shared/project/model/linkage.ts';
import type { MenuItem } from '../common/choice.ts';
import CheckField from '../common/fields/CheckField.vue';
import FieldRow from '../common/fields/FieldRow.vue';
import SelectField from '../common/fields/SelectField.vue';
import IconButton from '../common/IconButton.vue';
import MenuButton from '../common/MenuButton.vue';
import PopoverButton from '../common/PopoverButton.vue';
import { hasGravity, switchGravity } from '../edit/gravity.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { dimensionTexts } from '../texts/dimensions.ts';
import { drawingTexts } from '../texts/mechanism.ts';
import { useDrawingOptions, type DrawingPurpose } from './drawing-options.ts';
import { canFlip, flipGroup, groupName } from './flip.ts';

const { purpose } = defineProps<{ purpose: DrawingPurpose }>();

const COLOURS = (['byLink', 'byGroup', 'plain'] as const).map((value) => ({ value, label: drawingTexts[value] }));
const ALONG_KINDS = [
  { value: 'acceleration', label: drawingTexts.alongAcceleration },
  { value: 'velocity', label: drawingTexts.alongVelocity },
] as const;

const [document, analysis, store] = [useDocument(), useAnalysis(), useDrawingOptions()];
const options = computed(() => store.options[purpose]);

/** The Mechanism tab has room for words. The other tabs' drawings are narrow. */
const editing = computed(() => purpose === 'mechanism' || purpose === 'structure');

const points = computed(() => [
  { value: undefined, label: drawingTexts.noPoint },
  ...(analysis.result?.linkage ? movingPoints(analysis.result.linkage) : []).map(({ name }) => ({
    value: name,
    label: name,
  })),
]);

const flips = computed<MenuItem[]>(() => {
  const { result } = analysis;
  if (!result) return [];
  return result.structure.groups.flatMap((group, i) =>
    canFlip(result, group)
      ? [{ label: groupName(result, i), icon: FlipVertical2, hint: group.kind, run: () => flipGroup(i) }]
      : [],
  );
});
</script>

<template>
  <div class="controls" data-covers role="group" :aria-label="t(drawingTexts.controls)">
    <IconButton
      v-if="editing"
      :icon="RulerDimensionLine"
      :label="dimensionTexts.show"
      :pressed="store.options.mechanism.dimensions"
      @click="store.options.mechanism.dimensions = !store.options.mechanism.dimensions"
    />
    <IconButton
      v-if="editing"
      :icon="Shapes"
      :label="solidViewTexts.solids"
      :pressed="options.solids"
      @click="options.solids = !options.solids"
    />
    <IconButton
      :icon="Spline"
      :label="drawingTexts.paths"
      :pressed="options.paths"
      @click="options.paths = !options.paths"
    />
    <button
      v-for="kind in VECTOR_KINDS"
      :key="kind"
      type="button"
      class="button quiet icon"
      :aria-label="t(drawingTexts[kind])"
      :title="t(drawingTexts[kind])"
      :aria-pressed="options[kind]"
      @click="options[kind] = !options[kind]"
    >
      <svg class="lucide" viewBox="0 0 16 16" :color="options[kind] ? THEME(VECTOR_LOOKS[kind].tone) : undefined">
        <path d="M3.5 2.5h9m-2-2 2 2-2 2" />
        <text x="7.5" y="16">{{ VECTOR_LOOKS[kind].symbol }}</text>
      </svg>
    </button>
    <span class="divider" />
    <button
      type="button"
      class="button quiet icon"
      :aria-label="t(gravityTexts.gravity)"
      :title="t(gravityTexts.gravity)"
      :aria-pressed="hasGravity(document.project)"
      @click="document.edit((project) => switchGravity(project, !hasGravity(project)))"
    >
      <svg class="lucide" viewBox="0 0 16 16">
        <path d="M2.5 2v12m-2-2 2 2 2-2" />
        <text x="11" y="11">g</text>
      </svg>
    </button>
    <button
      v-if="flips.length === 1 && editing"
      type="button"
      class="button quiet flip"
      :title="t(drawingTexts.flip)"
      @click="flips[0].run"
    >
      <FlipVertical2 />{{ t(drawingTexts.flipShort) }}
    </button>
    <IconButton v-else-if="flips.length === 1" :icon="FlipVertical2" :label="drawingTexts.flip" @click="flips[0].run" />
    <MenuButton
      v-else-if="flips.length > 1"
      :icon="FlipVertical2"
      :label="editing ? drawingTexts.flipShort : drawingTexts.flip"
      :menu="[flips]"
      :icon-only="!editing"
      align="end"
    />
    <PopoverButton :icon="SlidersHorizontal" :label="drawingTexts.options">
      <div class="options stack">
        <SelectField v-model="options.colours" :label="drawingTexts.colours" :choices="COLOURS" />
        <CheckField v-model="options.names" :label="drawingTexts.names" />
        <CheckField v-if="!editing" v-model="options.solids" :label="solidViewTexts.solids" />
        <div class="menu-separator" />
        <SelectField v-model="options.alongPoint" :label="drawingTexts.alongPath" :choices="points" />
        <SelectField
          v-if="options.alongPoint"
          v-model="options.alongKind"
          :label="drawingTexts.alongKind"
          :choices="ALONG_KINDS"
        />
        <FieldRow v-slot="{ control }" :label="drawingTexts.vectorSize">
          <input v-model.number="options.vectorSize" v-bind="control" type="range" min="0.25" max="3" step="0.25" />
        </FieldRow>
      </div>
    </PopoverButton>
  </div>
</template>

<style scoped>
.controls {
  --control-height: 26px;
  position: absolute;
  top: 8px;
  right: 8px;
  display: flex;
  align-items: center;
  gap: 1px;
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
}

.flip {
  padding: 0 6px;
}

.divider {
  margin: 0 2px;
}

svg {
  overflow: visible;
}

path {
  fill: none;
  stroke: currentcolor;
  stroke-linecap: round;
  stroke-width: 1.1;
}

text {
  fill: currentcolor;
  font-size: 13px;
  font-weight: 600;
  text-anchor: middle;
}

.options {
  --field-width: 150px;
}

[type='range'] {
  width: 100%;
}
</style>
