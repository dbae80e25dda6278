<script setup lang="ts">
import { computed } from 'vue';
import { gearTexts, memberNames } from '../../shared/basics/i18n/texts/gears.ts';
import { withHeld, withSearch, withSteppedPlanets } from '../../shared/edit/gears.ts';
import { GEAR_DEFAULTS } from '../../shared/project/model/gear.ts';
import { rolesOf } from '../../shared/project/model/read-gears.ts';
import { MEMBERS, type PlanetaryEntry } from '../../shared/project/schema/gears.ts';
import type { PlanetaryAnalysis } from '../../shared/results/gears.ts';
import CheckField from '../common/fields/CheckField.vue';
import ProjectField from '../common/fields/ProjectField.vue';
import SelectField from '../common/fields/SelectField.vue';
import PanelSection from '../common/PanelSection.vue';
import { usePartChoices, useParts } from '../parts/use-parts.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { gearTabTexts } from '../texts/part-tabs.ts';
import RackFields from './RackFields.vue';

const { entry, solved } = defineProps<{ entry: PlanetaryEntry; solved?: PlanetaryAnalysis }>();

const CHOICES = MEMBERS.map((value) => ({ value, label: memberNames[value] }));

const [document, analysis, choices] = [useDocument(), useAnalysis(), usePartChoices()];
const { at, replace } = useParts('gear');

const stepped = computed(() => entry.teeth.length === 4);
const roles = computed(() => rolesOf(entry));
const wheels = computed(() => [
  memberNames.sun,
  memberNames.planet,
  ...(stepped.value ? [gearTexts.ringPlanet] : []),
  memberNames.ring,
]);

function search(on: boolean): void {
  if (on) replace(withSearch(entry, solved?.ratio ?? 5));
  else document.set(at('search'), undefined);
  choices.views.gear = on ? 'search' : undefined;
}
</script>

<template>
  <PanelSection :title="gearTabTexts.teeth">
    <ProjectField
      v-for="(label, i) in wheels"
      :key="label.en"
      :path="at('teeth', i)"
      :label="label"
      quantity="number"
    />
    <CheckField
      :label="gearTabTexts.stepped"
      :model-value="stepped"
      @update:model-value="replace(withSteppedPlanets(entry, $event))"
    />
    <RackFields>
      <ProjectField
        v-if="stepped || entry.ringModule !== undefined"
        :path="at('ringModule')"
        :label="gearTexts.ringModule"
        quantity="length"
        optional
        :placeholder="solved?.gear.module"
      />
    </RackFields>
  </PanelSection>
  <PanelSection :title="gearTabTexts.arrangement">
    <ProjectField
      :path="at('planets')"
      :label="gearTexts.planets"
      quantity="number"
      optional
      :placeholder="GEAR_DEFAULTS.planets"
    />
    <SelectField
      :label="gearTexts.held"
      :choices="CHOICES"
      :model-value="roles.held"
      @update:model-value="replace(withHeld(entry, $event))"
    />
    <SelectField
      :label="gearTexts.input"
      :choices="CHOICES.filter(({ value }) => value !== roles.held)"
      :model-value="roles.input"
      :error="analysis.faultAt(at('input'))"
      @update:model-value="document.set(at('input'), $event)"
    />
  </PanelSection>
  <PanelSection :title="gearTabTexts.search">
    <CheckField :label="gearTabTexts.searchTeeth" :model-value="!!entry.search" @update:model-value="search" />
    <template v-if="entry.search">
      <ProjectField :path="at('search', 'ratio')" :label="gearTexts.wantedRatio" quantity="number" />
      <ProjectField
        :path="at('search', 'tolerance')"
        :label="gearTabTexts.tolerance"
        quantity="percent"
        optional
        :placeholder="0"
      />
      <ProjectField
        v-for="key in ['minTeeth', 'maxTeeth'] as const"
        :key="key"
        :path="at('search', key)"
        :label="gearTabTexts[key]"
        quantity="number"
        optional
        :placeholder="GEAR_DEFAULTS[key]"
      />
    </template>
  </PanelSection>
</template>
