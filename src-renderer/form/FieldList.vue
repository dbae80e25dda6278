<script setup lang="ts">
import { computed } from 'vue';
import type { FieldSpecs } from './field.ts';
import FormField from './FormField.vue';

/** Fields whose order and visibility are worked out in code. */
const { fields } = defineProps<{ fields: FieldSpecs }>();
const shown = computed(() => fields.filter((field) => field !== false));
</script>

<template>
  <FormField v-for="field in shown" :key="JSON.stringify([field.path, field.label])" v-bind="field" />
</template>
