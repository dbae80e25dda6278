<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import { demandTexts, synthesisInputs } from '../../../shared/basics/i18n/texts/synthesis.ts';
import type { StudyOf, SynthesisStudy } from '../../../shared/project/schema/studies.ts';
import { SYNTHESIS_AMOUNTS } from '../../../shared/project/studies.ts';
import PanelSection from '../../common/PanelSection.vue';
import SegmentedControl from '../../common/SegmentedControl.vue';
import FormField from '../../form/FormField.vue';
import { studyFormTexts } from '../../texts/studies-tab.ts';
import FieldGrid, { type GridRow } from '../fields/FieldGrid.vue';
import { useStudies } from '../store.ts';

const { entry } = defineProps<{ entry: SynthesisStudy }>();
const studies = useStudies();

const numbered = (count: number, cellsOf: (row: number) => Path[]): GridRow[] =>
  Array.from({ length: count }, (_, row) => ({
    name: String(row + 1),
    cells: cellsOf(row),
  }));

const POSITIONS = numbered(3, (row) => [
  ['positions', row, 'x'],
  ['positions', row, 'y'],
  ['positions', row, 'angle'],
]);
const ANGLES = numbered(3, (row) => [
  ['input', row],
  ['output', row],
]);
const GIVEN = (['pivots', 'pins'] as const).map((value) => ({ value, label: studyFormTexts[value] }));
const DIRECTIONS = { 'counter-clockwise': studyFormTexts['counter-clockwise'], clockwise: studyFormTexts.clockwise };

const given = computed(() => ('pins' in entry ? 'pins' : 'pivots'));
const sides = computed(() =>
  numbered(2, (row) => [
    [given.value, row, 0],
    [given.value, row, 1],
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
      <FormField
        :path="studies.pathTo('direction')"
        :label="synthesisInputs.direction"
        :labels="DIRECTIONS"
        :placeholder="studyFormTexts.either"
      />
    </PanelSection>
  </template>
  <PanelSection v-else :title="studyFormTexts.given">
    <FieldGrid
      v-if="entry.type === 'function-generator'"
      :headings="[synthesisInputs.input, synthesisInputs.output]"
      :rows="ANGLES"
    />
    <FormField
      v-for="{ key, label, optional } in SYNTHESIS_AMOUNTS[entry.type]"
      :key="key"
      :path="studies.pathTo(key)"
      :label="label"
      :placeholder="optional ? studyFormTexts.chosen : undefined"
    />
  </PanelSection>
</template>
