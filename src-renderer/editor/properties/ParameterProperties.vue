<script setup lang="ts">
import { computed } from 'vue';
import { own } from '../../../shared/basics/names.ts';
import { described } from '../../../shared/project/parameters.ts';
import { useDocument } from '../../stores/document.ts';
import SectionFields from '../../form/SectionFields.vue';

/** A parameter in its long form, however it is written. */
const { name } = defineProps<{ name: string }>();
const document = useDocument();

const path = computed(() => ['parameters', name]);
const entry = computed(() => described(own(document.project.parameters, name) ?? 0));
</script>

<template>
  <SectionFields :path="path" :value="entry" />
</template>
