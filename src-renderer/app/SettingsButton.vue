<script setup lang="ts">
import { Settings2 } from '@lucide/vue';
import { computed } from 'vue';
import { COMMANDS } from '../../shared/api/commands.ts';
import { THEMES } from '../../shared/api/settings.ts';
import { joined, LANGUAGES } from '../../shared/basics/i18n/text.ts';
import {
  allChoices,
  SI,
  UNIT_CHOICES,
  UNIT_SET_NAMES,
  UNIT_SETS,
  unitOf,
  unitSetOf,
  type Quantity,
  type UnitChoices,
  type UnitSetName,
} from '../../shared/basics/units/quantities.ts';
import SelectField from '../common/fields/SelectField.vue';
import PopoverButton from '../common/PopoverButton.vue';
import SegmentedControl from '../common/SegmentedControl.vue';
import { t, useSettings } from '../stores/settings.ts';
import { settingsTexts } from '../texts/window.ts';

const settings = useSettings();

const languages = (['system', ...LANGUAGES] as const).map((value) => ({
  value,
  label: COMMANDS[`language.${value}`].label,
}));
const themes = THEMES.map((value) => ({ value, label: COMMANDS[`theme.${value}`].label }));

const unitSet = computed<UnitSetName | 'custom'>({
  get: () => unitSetOf(settings.units) ?? 'custom',
  set: (name) => name !== 'custom' && settings.change({ units: UNIT_SETS[name] }),
});
const unitSets = computed(() =>
  [...new Set([...UNIT_SET_NAMES, unitSet.value])].map((value) => ({ value, label: settingsTexts.unitSets[value] })),
);

const kind = (key: keyof UnitChoices, quantity: Quantity, values: readonly string[]) => ({
  key,
  choices: values.map((value) => ({ value, label: unitOf(quantity, { ...SI, [key]: value }).symbol })),
});
const kinds = [
  kind('length', 'length', UNIT_CHOICES.length),
  kind('motion', 'velocity', UNIT_CHOICES.length),
  kind('force', 'force', UNIT_CHOICES.force),
  kind('speed', 'angularVelocity', UNIT_CHOICES.speed),
];

const caption = computed(() =>
  joined(
    (['length', 'force', 'angularVelocity'] as const).map((quantity) => unitOf(quantity, settings.units).symbol),
    ' · ',
  ),
);
</script>

<template>
  <PopoverButton :label="settingsTexts.title" :icon="Settings2" :caption="caption">
    <SelectField v-model="unitSet" class="choice" :label="settingsTexts.unitSet" :choices="unitSets" />
    <div v-for="{ key, choices } in kinds" :key="key" class="row">
      <span class="spacer">{{ t(settingsTexts[key]) }}</span>
      <SegmentedControl
        class="units"
        :label="settingsTexts[key]"
        :choices="choices"
        :model-value="allChoices(settings.units)[key]"
        @update:model-value="settings.change({ units: { ...settings.units, [key]: $event } })"
      />
    </div>
    <p class="muted small">{{ t(settingsTexts.unitsNote) }}</p>
    <div class="menu-separator" />
    <SelectField
      class="choice"
      :label="settingsTexts.language"
      :choices="languages"
      :model-value="settings.chosen.language"
      @update:model-value="settings.change({ language: $event })"
    />
    <SelectField
      class="choice"
      :label="settingsTexts.theme"
      :choices="themes"
      :model-value="settings.chosen.theme"
      @update:model-value="settings.change({ theme: $event })"
    />
  </PopoverButton>
</template>

<style scoped>
.units {
  width: 180px;
}

.choice {
  --field-width: 180px;
}
</style>
