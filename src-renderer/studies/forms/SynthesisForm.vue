<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import { demandTexts, synthesisInputs } from '../../../shared/basics/i18n/texts/synthesis.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import type { StudyOf, SynthesisStudy } from '../../../shared/project/schema/studies.ts';
import { SYNTHESIS_AMOUNTS } from '../../../shared/project/studies.ts';
import SelectField from '../../common/fields/SelectField.vue';
import PanelSection from '../../common/PanelSection.vue';
import SegmentedControl from '../../common/SegmentedControl.vue';
import { studyFormTexts } from '../../texts/studies-tab.ts';
import FieldGrid, { type GridRow } from '../fields/FieldGrid.vue';
import StudyField from '../fields/StudyField.vue';
import { useStudies } from '../store.ts';

const { entry } = defineProps<{ entry: SynthesisStudy }>();
const studies = useStudies();

const numbered = (count: number, cellsOf: (row: number) => [Quantity, ...Path][]): GridRow[] =>
  Array.from({ length: count }, (_, row) => ({
    name: String(row + 1),
    cells: cellsOf(row).map(([quantity, ...keys]) => ({ keys, quantity })),
  }));

const POSITIONS = numbered(3, (row) => [
  ['length', 'positions', row, 'x'],
  ['length', 'positions', row, 'y'],
  ['angle', 'positions', row, 'angle'],
]);
const ANGLES = numbered(3, (row) => [
  ['angle', 'input', row],
  ['angle', 'output', row],
]);
const GIVEN = (['pivots', 'pins'] as const).map((value) => ({ value, label: studyFormTexts[value] }));
const DIRECTIONS = ([undefined, 'counter-clockwise', 'clockwise'] as const).map((value) => ({
  value,
  label: studyFormTexts[value ?? 'either'],
}));

const given = computed(() => ('pins' in entry ? 'pins' : 'pivots'));
const sides = computed(() =>
  numbered(2, (row) => [
    ['length', given.value, row, 0],
    ['length', given.value, row, 1],
  ]),
);

/** The other pair of points is taken from the four-bar that is shown, so that it stays the same one. */
function give(key: 'pins' | 'pivots', { pins, pivots, ...rest }: StudyOf<'three-positions'>): void {
  const found = studies.result?.type === 'synthesis' ? studies.result.sides?.[key] : undefined;
  studies.set([], {
    ...rest,
    [key]: found?.map((point) => point.map((value) => Number(value.toPrecision(4)))) ??
      pins ??
      pivots ?? [
        [0, 0],
        [0.1, 0],
      ],
  });
}
</script>

<template>
  <template v-if="entry.type === 'three-positions'">
    <PanelSection :title="synthesisInputs.positions"
      ><FieldGrid :headings="['x', 'y', demandTexts.angle]" :rows="POSITIONS"
    /></PanelSection>
    <PanelSection :title="synthesisInputs[given]">
      <div class="row">
        <SegmentedControl
          :model-value="given"
          :label="studyFormTexts.given"
          :choices="GIVEN"
          @update:model-value="give($event, entry)"
        />
      </div>
      <FieldGrid :headings="['x', 'y']" :rows="sides" />
      <SelectField
        :model-value="entry.direction"
        :label="synthesisInputs.direction"
        :choices="DIRECTIONS"
        @update:model-value="studies.set(['direction'], $event)"
      />
    </PanelSection>
  </template>
  <PanelSection v-else :title="studyFormTexts.given">
    <FieldGrid
      v-if="entry.type === 'function-generator'"
      :headings="[synthesisInputs.input, synthesisInputs.output]"
      :rows="ANGLES"
    />
    <StudyField
      v-for="{ key, label, quantity, optional } in SYNTHESIS_AMOUNTS[entry.type]"
      :key="key"
      :keys="[key]"
      :label="label"
      :quantity="quantity"
      :optional="optional"
      :placeholder="optional ? studyFormTexts.chosen : undefined"
    />
  </PanelSection>
</template>
