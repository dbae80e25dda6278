<script setup lang="ts">
import { computed } from 'vue';
import { gearTexts, memberNames } from '../../shared/basics/i18n/texts/gears.ts';
import { withHeld, withSearch, withSteppedPlanets } from '../../shared/edit/gears.ts';
import type { Member } from '../../shared/project/model/gear.ts';
import { rolesOf } from '../../shared/project/model/read-gears.ts';
import type { PlanetaryEntry } from '../../shared/project/schema/gears.ts';
import type { PlanetaryAnalysis } from '../../shared/results/gears.ts';
import CheckField from '../common/fields/CheckField.vue';
import PanelSection from '../common/PanelSection.vue';
import FormField from '../form/FormField.vue';
import { usePartChoices, useParts } from '../parts/use-parts.ts';
import { useDocument } from '../stores/document.ts';
import { gearTabTexts } from '../texts/part-tabs.ts';
import RackFields from './RackFields.vue';

const { entry, solved } = defineProps<{ entry: PlanetaryEntry; solved?: PlanetaryAnalysis }>();

const [document, choices] = [useDocument(), usePartChoices()];
const { at, replace } = useParts('gear');

const stepped = computed(() => entry.teeth.length === 4);
const roles = computed(() => rolesOf(entry));
const wheels = computed(() => [
  memberNames.sun,
  memberNames.planet,
  ...(stepped.value ? [gearTexts.ringPlanet] : []),
  memberNames.ring,
]);

const hold = (member: Member): boolean => replace(withHeld(entry, member));

function search(on: boolean): void {
  if (on) replace(withSearch(entry, solved?.ratio ?? 5));
  else document.set(at('search'), undefined);
  choices.views.gear = on ? 'search' : undefined;
}
</script>

<template>
  <PanelSection :title="gearTabTexts.teeth">
    <FormField v-for="(label, i) in wheels" :key="label.en" :path="at('teeth', i)" :label="label" />
    <CheckField
      :label="gearTabTexts.stepped"
      :model-value="stepped"
      @update:model-value="replace(withSteppedPlanets(entry, $event))"
    />
    <RackFields>
      <FormField
        v-if="stepped || entry.ringModule !== undefined"
        :path="at('ringModule')"
        :label="gearTexts.ringModule"
        :placeholder="solved?.gear.module"
      />
    </RackFields>
  </PanelSection>
  <PanelSection :title="gearTabTexts.arrangement">
    <FormField :path="at('planets')" :label="gearTexts.planets" />
    <FormField :path="at('held')" :label="gearTexts.held" :labels="memberNames" :write="hold" />
    <FormField
      :path="at('input')"
      :label="gearTexts.input"
      :labels="memberNames"
      :only="(member) => member !== roles.held"
      :value="roles.input"
      required
    />
  </PanelSection>
  <PanelSection :title="gearTabTexts.search">
    <CheckField :label="gearTabTexts.searchTeeth" :model-value="!!entry.search" @update:model-value="search" />
    <template v-if="entry.search">
      <FormField :path="at('search', 'ratio')" :label="gearTexts.wantedRatio" />
      <FormField :path="at('search', 'tolerance')" :label="gearTabTexts.tolerance" />
      <FormField
        v-for="key in ['minTeeth', 'maxTeeth'] as const"
        :key="key"
        :path="at('search', key)"
        :label="gearTabTexts[key]"
      />
    </template>
  </PanelSection>
</template>
