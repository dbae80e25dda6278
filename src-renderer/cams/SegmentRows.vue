<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { joined, type Text } from '../../shared/basics/i18n/text.ts';
import { camTexts, lawNames } from '../../shared/basics/i18n/texts/cams.ts';
import { lawOf } from '../../shared/project/model/read-cams.ts';
import { LAWS, type CamEntry, type SegmentEntry } from '../../shared/project/schema/cams.ts';
import QuantityField from '../common/fields/QuantityField.vue';
import SelectField from '../common/fields/SelectField.vue';
import IconButton from '../common/IconButton.vue';
import NoticeLine from '../common/NoticeLine.vue';
import PanelSection from '../common/PanelSection.vue';
import { withNewSegment, withoutSegment, withSegmentAngle, withSegmentLift } from '../edit/cams.ts';
import { useParts } from '../parts/use-parts.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { camTabTexts, partTabTexts } from '../texts/part-tabs.ts';

const { entry } = defineProps<{ entry: CamEntry }>();

const LAW_CHOICES = LAWS.map((value) => ({ value, label: lawNames[value] }));

const [document, analysis] = [useDocument(), useAnalysis()];
const { at } = useParts('cam');

const fault = computed(() => analysis.faultAt(at('segments')));
const store = (segments: SegmentEntry[], gesture?: string): boolean => document.set(at('segments'), segments, gesture);
const named = (what: Text, index: number): Text => camTabTexts.ofSegment({ what, number: index + 1 });
</script>

<template>
  <PanelSection :title="camTexts.segments">
    <template #actions>
      <IconButton :icon="Plus" :label="camTabTexts.addSegment" @click="store(withNewSegment(entry.segments))" />
    </template>
    <div class="rows" :class="{ faulty: fault }">
      <div class="segment muted small" aria-hidden="true">
        <span v-for="word in [camTexts.angle, camTabTexts.stroke]" :key="word.en">{{ t(word) }}</span>
      </div>
      <div
        v-for="(segment, i) in entry.segments"
        :key="i"
        class="segment"
        role="group"
        :aria-label="t(joined([camTexts.segment, i + 1], ' '))"
      >
        <QuantityField
          :label="named(camTexts.angle, i)"
          quantity="angle"
          bare
          :model-value="segment.angle"
          :error="analysis.faultAt(at('segments', i, 'angle'))"
          @update:model-value="
            (angle, gesture) => store(withSegmentAngle(entry.segments, i, angle ?? 0, document.scope), gesture)
          "
        />
        <QuantityField
          :label="named(camTabTexts.stroke, i)"
          :quantity="entry.follower === 'rocker' ? 'angle' : 'length'"
          bare
          optional
          :placeholder="camTexts.dwell"
          :model-value="segment.lift"
          :error="analysis.faultAt(at('segments', i, 'lift'))"
          @update:model-value="(lift, gesture) => store(withSegmentLift(entry.segments, i, lift), gesture)"
        />
        <IconButton
          :icon="X"
          :label="named(partTabTexts.remove, i)"
          @click="store(withoutSegment(entry.segments, i, document.scope))"
        />
        <SelectField
          v-if="segment.lift !== undefined"
          class="law"
          :label="camTexts.law"
          :choices="LAW_CHOICES"
          :model-value="lawOf(segment)"
          @update:model-value="document.set(at('segments', i, 'law'), $event)"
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

.law :deep(label) {
  color: var(--text-muted);
}

/* The message then stands below the rows, where it has room. */
.faulty :deep(.error) {
  position: absolute;
  clip-path: inset(50%);
}
</style>
