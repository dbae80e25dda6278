<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { attempt } from '../../shared/basics/fault.ts';
import { joined, type Text } from '../../shared/basics/i18n/text.ts';
import { camTexts, lawNames } from '../../shared/basics/i18n/texts/cams.ts';
import { lawOf } from '../../shared/project/model/read-cams.ts';
import { CAM_LAWS, type SegmentEntry } from '../../shared/project/schema/cams.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { Choice } from '../common/choice.ts';
import IconButton from '../common/IconButton.vue';
import NoticeLine from '../common/NoticeLine.vue';
import PanelSection from '../common/PanelSection.vue';
import { withNewSegment, withoutSegment, withSegmentAngle, withSegmentLift } from '../edit/cams.ts';
import FormField from '../form/FormField.vue';
import { useParts } from '../parts/use-parts.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { camTabTexts, partTabTexts } from '../texts/part-tabs.ts';

const { segments } = defineProps<{ segments: readonly SegmentEntry[] }>();

const [document, analysis] = [useDocument(), useAnalysis()];
const { at } = useParts('cam');

const fault = computed(() => analysis.faultAt(at('segments')));
const store = (changed: SegmentEntry[], gesture?: string): boolean => document.set(at('segments'), changed, gesture);
const named = (what: Text, index: number): Text => camTabTexts.ofSegment({ what, number: index + 1 });
const setAngle = (index: number) => (angle: Real, gesture?: string) =>
  store(withSegmentAngle(segments, index, angle, document.scope), gesture);
const setLift = (index: number) => (lift: Real | undefined, gesture?: string) =>
  store(withSegmentLift(segments, index, lift), gesture);

/** The laws by name, after the expression that gives this segment's law, if it has one. */
function lawChoices(segment: SegmentEntry): Choice<unknown>[] {
  const named = CAM_LAWS.map((value) => ({ value, label: lawNames[value] }));
  if (lawOf(segment)) return named;
  const expression = String(segment.law);
  const number = attempt(() => evaluate(expression, document.scope));
  const law = number.ok ? lawOf({ ...segment, law: number.value }) : undefined;
  return [{ value: segment.law, label: law ? joined([expression, lawNames[law]], ': ') : expression }, ...named];
}
</script>

<template>
  <PanelSection :title="camTexts.segments">
    <template #actions>
      <IconButton :icon="Plus" :label="camTabTexts.addSegment" @click="store(withNewSegment(segments))" />
    </template>
    <div class="rows" :class="{ faulty: fault }">
      <div class="segment muted small" aria-hidden="true">
        <span v-for="word in [camTexts.angle, camTabTexts.stroke]" :key="word.en">{{ t(word) }}</span>
      </div>
      <div
        v-for="(segment, i) in segments"
        :key="i"
        class="segment"
        role="group"
        :aria-label="t(joined([camTexts.segment, i + 1], ' '))"
      >
        <FormField :path="at('segments', i, 'angle')" :label="named(camTexts.angle, i)" :write="setAngle(i)" bare />
        <FormField
          :path="at('segments', i, 'lift')"
          :label="named(camTabTexts.stroke, i)"
          :placeholder="camTexts.dwell"
          :write="setLift(i)"
          bare
        />
        <IconButton
          :icon="X"
          :label="named(partTabTexts.remove, i)"
          @click="store(withoutSegment(segments, i, document.scope))"
        />
        <FormField
          v-if="segment.lift !== undefined"
          class="law"
          :path="at('segments', i, 'law')"
          :label="camTexts.law"
          :choices="lawChoices(segment)"
          :value="lawOf(segment)"
        />
        <FormField
          v-if="segment.lift !== undefined && segment.law === 'constant-velocity'"
          class="blend"
          :path="at('segments', i, 'blend')"
          :label="camTexts.blend"
        />
      </div>
    </div>
    <NoticeLine v-if="fault" kind="bad" role="alert">{{ t(fault) }}</NoticeLine>
    <p v-else class="muted small">{{ t(camTabTexts.segmentsHint) }}</p>
  </PanelSection>
</template>

<style scoped>
.rows {
  display: grid;
  gap: 6px;
}

.segment {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) 26px;
  align-items: start;
  gap: 3px;
}

/* A law belongs to the row above it. */
.segment[role='group'] + .segment {
  padding-top: 6px;
  border-top: 1px solid var(--line);
}

.law {
  --field-width: 200px;
  grid-column: 1 / 3;
}

.blend {
  grid-column: 1 / 3;
}

.law :deep(label),
.blend :deep(label) {
  color: var(--text-muted);
}

/* The message then stands below the rows, where it has room. */
.faulty :deep(.error) {
  position: absolute;
  clip-path: inset(50%);
}
</style>
