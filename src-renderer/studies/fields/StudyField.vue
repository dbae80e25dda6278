<script setup lang="ts">
import type { Path } from '../../../shared/basics/fault.ts';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import ProjectField from '../../common/fields/ProjectField.vue';
import { useStudies } from '../store.ts';

/** A field for the shown study's value under some keys, which marks the faults of its run. */
const { quantity = 'number' } = defineProps<{ keys: Path; label: Filler; quantity?: Quantity }>();
const studies = useStudies();
</script>

<template>
  <ProjectField :path="studies.pathTo(...keys)" :label="label" :quantity="quantity" :error="studies.faultAt(...keys)" />
</template>
