<script setup lang="ts">
import { computed } from 'vue';
import type { ConstraintEntry } from '../../../shared/project/schema/studies.ts';
import FormField from '../../form/FormField.vue';
import { studyFormTexts } from '../../texts/studies-tab.ts';
import FormulaField from '../fields/FormulaField.vue';
import { useStudies } from '../store.ts';

const { constraint, index } = defineProps<{ constraint: ConstraintEntry; index: number }>();
const studies = useStudies();

const keys = computed(() => ['constraints', index]);
/** A measure that keeps its value has no limits. */
const setKeep = (kept: boolean): boolean =>
  studies.set(keys.value, { measure: constraint.measure, ...(kept && { keep: true }) });
</script>

<template>
  <div class="constraint stack">
    <FormulaField :keys="[...keys, 'measure']" :removed="keys" :source="constraint.measure" kind="measure" />
    <div class="limits row">
      <FormField :path="studies.pathTo(...keys, 'keep')" :label="studyFormTexts.keep" :write="setKeep" />
      <template v-if="!constraint.keep">
        <FormField
          v-for="side in ['min', 'max'] as const"
          :key="side"
          class="spacer"
          :path="studies.pathTo(...keys, side)"
          :label="studyFormTexts[side]"
          :placeholder="side === 'min' ? '≥' : '≤'"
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
