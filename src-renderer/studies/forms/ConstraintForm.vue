<script setup lang="ts">
import { computed } from 'vue';
import { attempt } from '../../../shared/basics/fault.ts';
import type { ConstraintEntry } from '../../../shared/project/schema/studies.ts';
import { describeMeasure } from '../../../shared/results/measure/describe.ts';
import CheckField from '../../common/fields/CheckField.vue';
import { useDocument } from '../../stores/document.ts';
import { studyFormTexts } from '../../texts/studies-tab.ts';
import FormulaField from '../fields/FormulaField.vue';
import StudyField from '../fields/StudyField.vue';
import { useStudies } from '../store.ts';

const { constraint, index } = defineProps<{ constraint: ConstraintEntry; index: number }>();
const [document, studies] = [useDocument(), useStudies()];

const keys = computed(() => ['constraints', index]);
const quantity = computed(() => {
  const read = attempt(() => describeMeasure(constraint.measure, { project: document.project }));
  return read.ok ? read.value.quantity : 'number';
});
const keep = computed({
  get: () => !!constraint.keep,
  set: (kept) => studies.set(keys.value, { measure: constraint.measure, ...(kept && { keep: true }) }),
});
</script>

<template>
  <div class="constraint stack">
    <FormulaField :keys="[...keys, 'measure']" :removed="keys" :source="constraint.measure" kind="measure" />
    <div class="limits row">
      <CheckField v-model="keep" :label="studyFormTexts.keep" />
      <template v-if="!keep">
        <StudyField
          v-for="side in ['min', 'max'] as const"
          :key="side"
          class="spacer"
          :keys="[...keys, side]"
          :label="studyFormTexts[side]"
          :quantity="quantity"
          :placeholder="side === 'min' ? '≥' : '≤'"
          optional
          bare
        />
      </template>
    </div>
  </div>
</template>

<style scoped>
.constraint {
  gap: 2px;
}

.constraint + .constraint {
  padding-top: 8px;
  border-top: 1px solid var(--line);
}

.limits {
  align-items: start;
}
</style>
