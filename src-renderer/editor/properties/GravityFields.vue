<script setup lang="ts">
import { computed } from 'vue';
import { gravityTexts } from '../../../shared/basics/i18n/texts/link-inputs.ts';
import CheckField from '../../common/fields/CheckField.vue';
import { hasGravity, switchGravity } from '../../edit/gravity.ts';
import FormField from '../../form/FormField.vue';
import { useDocument } from '../../stores/document.ts';

const document = useDocument();

const on = computed({
  get: () => hasGravity(document.project),
  set: (value) => document.edit((project) => switchGravity(project, value)),
});
</script>

<template>
  <CheckField v-model="on" :label="gravityTexts.gravity" />
  <FormField
    v-if="document.project.linkage?.gravity"
    :path="['linkage', 'gravity']"
    :label="gravityTexts.acceleration"
  />
</template>
