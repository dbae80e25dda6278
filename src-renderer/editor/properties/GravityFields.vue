<script setup lang="ts">
import { computed } from 'vue';
import { gravityTexts } from '../../../shared/basics/i18n/texts/link-inputs.ts';
import { formAt, type FormOf } from '../../../shared/project/form.ts';
import CheckField from '../../common/fields/CheckField.vue';
import { hasGravity, switchGravity } from '../../edit/gravity.ts';
import { useDocument } from '../../stores/document.ts';
import PairField from '../form/PairField.vue';

const PATH = ['linkage', 'gravity'];
const FORM = formAt({}, PATH) as FormOf<'tuple'>;

const document = useDocument();

const on = computed({
  get: () => hasGravity(document.project),
  set: (value) => document.edit((project) => switchGravity(project, value)),
});
const gravity = computed(() => document.project.linkage?.gravity);
</script>

<template>
  <CheckField v-model="on" :label="gravityTexts.gravity" />
  <PairField v-if="gravity" :path="PATH" :form="FORM" :value="gravity" :label="gravityTexts.acceleration" />
</template>
