<script setup lang="ts">
import { computed } from 'vue';
import { gearTexts } from '../../shared/basics/i18n/texts/gears.ts';
import { shiftRuleOf, withShiftRule, withShifts } from '../../shared/edit/gears.ts';
import type { ShiftRule } from '../../shared/project/model/gear.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { PairEntry } from '../../shared/project/schema/gears.ts';
import type { PairAnalysis } from '../../shared/results/gears.ts';
import SelectField from '../common/fields/SelectField.vue';
import NoticeLine from '../common/NoticeLine.vue';
import PanelSection from '../common/PanelSection.vue';
import { useForm } from '../form/context.ts';
import FormField from '../form/FormField.vue';
import { asPlaceholder, useParts } from '../parts/use-parts.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { t } from '../stores/settings.ts';
import { gearTabTexts } from '../texts/part-tabs.ts';
import RackFields from './RackFields.vue';

const { entry } = defineProps<{ entry: PairEntry; solved?: PairAnalysis }>();

const RULES = Object.entries(gearTabTexts.shiftRules).map(([value, label]) => ({
  value: value as ShiftRule['from'],
  label,
}));

const analysis = useAnalysis();
const { ownFault } = useForm();
const { at, replace } = useParts('gear');

const rule = computed(() => shiftRuleOf(entry));
const shifts = computed<Real[]>(() => (Array.isArray(entry.shift) ? entry.shift : [0, 0]));
/** What is wrong with the shifts together, unless the field that was just typed in says so itself. */
const fault = computed(() => (analysis.culprit === undefined ? ownFault(at('shift')) : undefined));

function setShift(index: number, shift: Real, gesture?: string): void {
  const [first, second] = shifts.value.with(index, shift);
  replace(withShifts(entry, first, second), gesture);
}
</script>

<template>
  <PanelSection :title="gearTabTexts.teeth">
    <FormField
      v-for="number in 2"
      :key="number"
      :path="at('teeth', number - 1)"
      :label="gearTabTexts.teethOf({ number })"
    />
    <FormField :path="at('internal')" :label="gearTabTexts.internal" />
    <FormField v-if="entry.internal" :path="at('relieveRing')" :label="gearTabTexts.relieveRing" />
    <RackFields />
  </PanelSection>
  <PanelSection :title="gearTabTexts.shifts">
    <SelectField
      class="rule"
      :label="gearTabTexts.shiftRule"
      :choices="RULES"
      :model-value="rule"
      @update:model-value="replace(withShiftRule(entry, $event, solved))"
    />
    <template v-if="rule === 'centreDistance'">
      <FormField :path="at('centreDistance')" :label="gearTexts.centreDistance" required />
      <FormField
        :path="at('pinionShift')"
        :label="gearTexts.shiftOf({ number: 1 })"
        :placeholder="asPlaceholder(solved?.wheels[0].shift)"
      />
    </template>
    <FormField
      v-for="i in rule === 'centreDistance' ? [1] : [0, 1]"
      :key="i"
      :path="at('shift', i)"
      :label="gearTexts.shiftOf({ number: i + 1 })"
      :disabled="rule !== 'given'"
      :value="rule === 'given' ? shifts[i] : asPlaceholder(solved?.wheels[i].shift)"
      :write="(shift: Real, gesture?: string) => setShift(i, shift, gesture)"
    />
    <NoticeLine v-if="fault" kind="bad" role="alert">{{ t(fault) }}</NoticeLine>
  </PanelSection>
</template>

<style scoped>
.rule {
  --field-width: 190px;
}
</style>
