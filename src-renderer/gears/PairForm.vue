<script setup lang="ts">
import { computed } from 'vue';
import { gearTexts } from '../../shared/basics/i18n/texts/gears.ts';
import { shiftRuleOf, withShiftRule, withShifts } from '../../shared/edit/gears.ts';
import type { ShiftRule } from '../../shared/project/model/gear.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { PairEntry } from '../../shared/project/schema/gears.ts';
import type { PairAnalysis } from '../../shared/results/gears.ts';
import CheckField from '../common/fields/CheckField.vue';
import ProjectField from '../common/fields/ProjectField.vue';
import QuantityField from '../common/fields/QuantityField.vue';
import SelectField from '../common/fields/SelectField.vue';
import NoticeLine from '../common/NoticeLine.vue';
import PanelSection from '../common/PanelSection.vue';
import { asPlaceholder, useParts } from '../parts/use-parts.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { gearTabTexts } from '../texts/part-tabs.ts';
import RackFields from './RackFields.vue';

const { entry } = defineProps<{ entry: PairEntry; solved?: PairAnalysis }>();

const RULES = Object.entries(gearTabTexts.shiftRules).map(([value, label]) => ({
  value: value as ShiftRule['from'],
  label,
}));

const [document, analysis] = [useDocument(), useAnalysis()];
const { at, replace } = useParts('gear');

const rule = computed(() => shiftRuleOf(entry));
const shifts = computed<Real[]>(() => (Array.isArray(entry.shift) ? entry.shift : [0, 0]));
/** What is wrong with the shifts, unless the field that was just typed in says so itself. */
const fault = computed(() => (analysis.culprit === undefined ? analysis.faultAt(at('shift')) : undefined));

function setShift(index: number, shift: Real | undefined, gesture: string): void {
  const [first, second] = shifts.value.with(index, shift ?? 0);
  replace(withShifts(entry, first, second), gesture);
}
</script>

<template>
  <PanelSection :title="gearTabTexts.teeth">
    <ProjectField
      v-for="number in 2"
      :key="number"
      :path="at('teeth', number - 1)"
      :label="gearTabTexts.teethOf({ number })"
      quantity="number"
    />
    <CheckField
      :label="gearTabTexts.internal"
      :model-value="!!entry.internal"
      @update:model-value="document.set(at('internal'), $event || undefined)"
    />
    <CheckField
      v-if="entry.internal"
      :label="gearTabTexts.relieveRing"
      :model-value="entry.relieveRing ?? true"
      @update:model-value="document.set(at('relieveRing'), $event ? undefined : false)"
    />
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
      <ProjectField :path="at('centreDistance')" :label="gearTexts.centreDistance" quantity="length" />
      <ProjectField
        :path="at('pinionShift')"
        :label="gearTexts.shiftOf({ number: 1 })"
        quantity="number"
        optional
        :placeholder="asPlaceholder(solved?.wheels[0].shift)"
      />
    </template>
    <QuantityField
      v-for="i in rule === 'centreDistance' ? [1] : [0, 1]"
      :key="i"
      :label="gearTexts.shiftOf({ number: i + 1 })"
      quantity="number"
      :disabled="rule !== 'given'"
      :model-value="rule === 'given' ? shifts[i] : asPlaceholder(solved?.wheels[i].shift)"
      @update:model-value="(shift, gesture) => setShift(i, shift, gesture)"
    />
    <NoticeLine v-if="fault" kind="bad" role="alert">{{ t(fault) }}</NoticeLine>
  </PanelSection>
</template>

<style scoped>
.rule {
  --field-width: 190px;
}
</style>
