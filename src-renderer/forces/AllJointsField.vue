<script setup lang="ts">
import { computed } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { frictionTexts } from '../../shared/basics/i18n/texts/link-inputs.ts';
import { jointsWith, setInJoints, valuesInJoints, type FrictionKey } from '../../shared/edit/friction.ts';
import QuantityField from '../common/fields/QuantityField.vue';
import { quantityAt } from '../form/quantity.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';

/** One field for a key of every joint that can have it. It takes the quantity field's other props too. */
const { name } = defineProps<{ name: FrictionKey; label: Filler }>();
const [document, analysis] = [useDocument(), useAnalysis()];

const values = computed(() => valuesInJoints(document.project, name));
/** The key in the first such joint. */
const path = computed(() => ['linkage', 'joints', jointsWith(document.project, name)[0], name]);
const error = computed(() => (values.value.length === 1 ? analysis.faultAt(path.value) : undefined));
</script>

<template>
  <QuantityField
    v-if="values.length > 0"
    :label="label"
    :quantity="quantityAt(document.project, path)"
    :model-value="values.length === 1 ? values[0] : undefined"
    :placeholder="values.length === 1 ? 0 : frictionTexts.various"
    :error="error"
    optional
    @update:model-value="(value, gesture) => document.edit((project) => setInJoints(project, name, value), gesture)"
  />
</template>
