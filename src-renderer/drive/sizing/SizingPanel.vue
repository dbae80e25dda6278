<script setup lang="ts">
import { computed } from 'vue';
import { joined } from '../../../shared/basics/i18n/text.ts';
import { sizingTexts } from '../../../shared/basics/i18n/texts/sizing.ts';
import { own } from '../../../shared/basics/names.ts';
import { valueAt } from '../../../shared/project/shape.ts';
import { partLabel } from '../../../shared/project/wording.ts';
import { exceeds, type Sizing } from '../../../shared/results/sizing.ts';
import SelectField from '../../common/fields/SelectField.vue';
import FieldList from '../../form/FieldList.vue';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { sizingTabTexts as words } from '../../texts/sizing.ts';
import { cylinderForm, kindOfDriver, servoForm, sizingPath } from './sizing-form.ts';

/** The latest sizing of the driver that is being edited. */
const { sizing = undefined } = defineProps<{ sizing?: Sizing }>();
const id = defineModel<string>({ required: true });
const [document, analysis] = [useDocument(), useAnalysis()];

const drivers = computed(() => document.project.linkage?.drivers ?? {});
const choices = computed(() =>
  Object.entries(drivers.value)
    .filter(([, { motion }]) => motion.type !== 'free')
    .map(([value, driver]) => {
      const [name, kind] = [partLabel(driver.label, value), sizingTexts.kinds[kindOfDriver(document.project, driver)]];
      return { value, label: t(name) === t(kind) ? name : joined([name, kind], ' — ') };
    }),
);

const form = computed(() => {
  const driver = own(drivers.value, id.value);
  if (!driver) return undefined;
  const kind = kindOfDriver(document.project, driver);
  const size = sizing?.kind === 'cylinder' ? sizing.size : undefined;
  return {
    path: sizingPath(kind, id.value),
    groups: kind === 'servo' ? servoForm(id.value) : cylinderForm(id.value, driver, size),
  };
});

const advice = computed(() => {
  if (sizing?.kind !== 'servo' || !sizing.size || Number.isNaN(sizing.size.advisedRatio)) return undefined;
  const { advisedRatio: ratio, optimalRatio, peakSpeed } = sizing.size;
  const label = exceeds(optimalRatio * peakSpeed, sizing.settings.maxSpeed) ? words.useFastest : words.useOptimum;
  return { ratio, label: label({ ratio }), isUsed: ratio === sizing.settings.ratio };
});
</script>

<template>
  <div class="chooser"><SelectField v-model="id" bare :label="words.driver" :choices="choices" /></div>
  <template v-if="form">
    <template v-for="({ title, fields }, i) in form.groups" :key="`${id} ${i}`">
      <h3 v-if="title">{{ t(title) }}</h3>
      <FieldList :fields="fields" />
      <button
        v-if="advice && i === 0"
        type="button"
        class="button primary"
        :disabled="advice.isUsed || analysis.stale"
        @click="document.set([...form.path, 'ratio'], advice.ratio)"
      >
        {{ t(advice.label) }}
      </button>
    </template>
    <button
      v-if="valueAt(document.project, form.path)"
      type="button"
      class="button"
      @click="document.set(form.path, undefined)"
    >
      {{ t(words.exclude) }}
    </button>
    <button v-else type="button" class="button" @click="document.set(form.path, {})">{{ t(words.include) }}</button>
  </template>
  <p class="muted small">{{ t(sizingTexts.needsCrank) }}</p>
</template>

<style scoped>
.chooser {
  padding-bottom: 8px;
  border-bottom: 1px solid var(--line);
}

h3 {
  margin-top: 8px;
}
</style>
